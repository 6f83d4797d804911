import type { ReactElement } from 'react';
import { useLogframe } from '../../parts/scope.js';
import { NotOffered } from '../../parts/screen.js';
import { AuditLog } from './audit-log.js';
import { AboutLogframe, AboutProject } from './project.js';
import { Sections } from './sections.js';
import { Team } from './team.js';

export function ProjectSettings(): ReactElement {
  const { projectId, may } = useLogframe();
  if (!may('manage-project')) return <NotOffered title="Settings" who="the project’s leads" />;
  return (
    <Sections
      title="Settings"
      sections={[
        ['team', 'Team', <Team />],
        ['project', 'Project', <AboutProject />],
        ['logframe', 'Logframe', <AboutLogframe />],
        ['audit', 'Audit log', <AuditLog within={{ projectId }} />],
      ]}
    />
  );
}

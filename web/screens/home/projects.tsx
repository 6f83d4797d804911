import { Link, useNavigate } from '@tanstack/react-router';
import type { ReactElement } from 'react';
import type { Status } from '../../../src/domain/arithmetic/achievement.js';
import { STATUS_WORDS } from '../../../src/formats/status-words.js';
import type { Schemas } from '../../api/types.js';
import { newLogframeDialog } from '../../editors/projects.js';
import { counted, inFull, onDay } from '../../locale/index.js';
import { Button } from '../../parts/button.js';
import { StatusBadge } from '../../parts/figures.js';
import { useOrganisation } from '../../parts/scope.js';

type Project = Schemas['ProjectStandingDto'];

function Logframe({ project, logframe }: { project: Project; logframe: Project['logframes'][number] }): ReactElement {
  const { logframeId, name, lockedThrough, indicators } = logframe;
  const statuses = (Object.keys(STATUS_WORDS) as Status[]).filter((status) => indicators.byStatus[status] > 0);
  const notes = [
    name !== project.name && name,
    counted(indicators.total, 'indicator'),
    lockedThrough && `closed through ${onDay(lockedThrough)}`,
    project.private && 'private',
  ];
  return (
    <li>
      <div>
        <Link to="/logframes/$logframeId" params={{ logframeId }}>
          {project.name}
        </Link>
        <small>{notes.filter(Boolean).join(' · ')}</small>
      </div>
      <p className="standing">
        {statuses.map((status) => (
          <Link key={status} to="/logframes/$logframeId" params={{ logframeId }} search={{ status }}>
            {inFull(indicators.byStatus[status])} <StatusBadge status={status} />
          </Link>
        ))}
      </p>
    </li>
  );
}

function WithoutLogframe({ project: { projectId, name } }: { project: Project }): ReactElement {
  const [{ may }, navigate] = [useOrganisation(), useNavigate()];
  async function add(): Promise<void> {
    const logframeId = await newLogframeDialog(projectId, name);
    if (logframeId) await navigate({ to: '/logframes/$logframeId/design', params: { logframeId } });
  }
  return (
    <li>
      <div>
        {name}
        <small>It has no logframe yet</small>
      </div>
      {may('administer') && (
        <Button label={`Add a logframe to ${name}`} onPress={add}>
          Add a logframe
        </Button>
      )}
    </li>
  );
}

export const Projects = ({ projects }: { projects: Project[] }): ReactElement => (
  <ul className="rows projects">
    {projects.flatMap((project) =>
      project.logframes.length === 0 ? (
        <WithoutLogframe key={project.projectId} project={project} />
      ) : (
        project.logframes.map((logframe) => (
          <Logframe key={logframe.logframeId} project={project} logframe={logframe} />
        ))
      ),
    )}
  </ul>
);

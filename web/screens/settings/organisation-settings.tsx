import type { ReactElement } from 'react';
import { useOrganisation } from '../../parts/scope.js';
import { ApiKeys } from './api-keys.js';
import { AuditLog } from './audit-log.js';
import { Dimensions } from './dimensions.js';
import { Library } from './library.js';
import { Invitations, Members } from './members.js';
import { AboutOrganisation, Programmes } from './organisation.js';
import { Sections } from './sections.js';
import { TrashedLogframes, TrashedProjects } from './trash.js';

export function OrganisationSettings(): ReactElement {
  const { organisation, organisationId, may } = useOrganisation();
  const isAdmin = may('administer');
  return (
    <Sections
      title={organisation.name}
      sections={[
        [
          'members',
          'Members',
          <>
            <Members />
            {isAdmin && <Invitations />}
          </>,
        ],
        ['dimensions', 'Dimensions', <Dimensions />],
        ['library', 'Library', <Library />],
        ['programmes', 'Programmes', <Programmes />],
        isAdmin && ['keys', 'API keys', <ApiKeys />],
        isAdmin && ['audit', 'Audit log', <AuditLog within={{ organisationId }} />],
        [
          'trash',
          'Trash',
          <>
            {isAdmin && <TrashedProjects />}
            <TrashedLogframes within={{ organisationId }} />
          </>,
        ],
        ['about', 'About', <AboutOrganisation />],
      ]}
    />
  );
}

import { Link } from '@tanstack/react-router';
import type { ReactElement } from 'react';
import { item } from '../../api/item.js';
import { useAll, write } from '../../api/queries.js';
import type { Schemas } from '../../api/types.js';
import { AddButton } from '../../forms/add-button.js';
import { RowActions } from '../../forms/changing.js';
import { optionsOf } from '../../forms/fields.js';
import { capitalised, NONE } from '../../locale/index.js';
import { useLogframe } from '../../parts/scope.js';
import { Section } from '../../parts/screen.js';
import { Empty, Loaded } from '../../parts/states.js';
import { Table } from '../../parts/table.js';

export const PROJECT_ROLES = {
  viewer: 'Viewer: reads',
  collector: 'Collector: also enters figures and expenses',
  lead: 'Lead: also designs, approves, closes and shares',
};

const ROLE = { name: 'role', label: 'Role', required: true, options: optionsOf(PROJECT_ROLES) } as const;

export function Team(): ReactElement {
  const { projectId, organisationId, may } = useLogframe();
  return (
    <Loaded
      from={[
        useAll('/projects/{projectId}/members', { projectId }),
        useAll('/organisations/{organisationId}/members', { organisationId }),
      ]}
    >
      {(team, members) => {
        const others = members.filter(({ userId }) => !team.some((one) => one.userId === userId));
        return (
          <Section
            title="Team"
            about="The organisation’s admins can do everything here, with no role."
            actions={
              <>
                {may('administer') && (
                  <Link to="/organisations/$organisationId/settings" params={{ organisationId }} className="button">
                    Invite someone new
                  </Link>
                )}
                {others.length > 0 && (
                  <AddButton<Schemas['CreateProjectMemberDto']>
                    title="Give someone a role"
                    look="primary"
                    action="Give the role"
                    initial={{ role: 'collector' }}
                    fields={[
                      {
                        name: 'userId',
                        label: 'Member',
                        required: true,
                        startsEmpty: true,
                        options: others.map(({ userId, name, email }) => [userId, email ? `${name} (${email})` : name]),
                      },
                      ROLE,
                    ]}
                    onSubmit={({ values, key }) =>
                      write('post', '/projects/{projectId}/members', { projectId }, values, { key })
                    }
                  />
                )}
              </>
            }
          >
            {team.length === 0 ? (
              <Empty title="Nobody has a role in this project yet." />
            ) : (
              <Table
                label="Team"
                rows={team}
                columns={[
                  { heading: 'Name', cell: ({ name }) => name },
                  { heading: 'Email address', cell: ({ email }) => email ?? NONE },
                  { heading: 'Role', look: 'tight', cell: ({ role }) => capitalised(role) },
                  {
                    heading: 'Actions',
                    look: 'actions',
                    cell: (row) => (
                      <RowActions
                        name={row.name}
                        verb="Remove"
                        consequence="They stay in the organisation, and what they entered stays."
                        row={row}
                        fields={[ROLE]}
                        item={item('/projects/{projectId}/members/{id}', { projectId, id: row.id })}
                      />
                    ),
                  },
                ]}
              />
            )}
          </Section>
        );
      }}
    </Loaded>
  );
}

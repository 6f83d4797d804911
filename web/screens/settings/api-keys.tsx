import type { ReactElement } from 'react';
import { item } from '../../api/item.js';
import { useAll, write } from '../../api/queries.js';
import type { Schemas } from '../../api/types.js';
import { expiryOf, LAST_DAY_FIELD } from '../../editors/expiry.js';
import { AddButton } from '../../forms/add-button.js';
import { RowActions } from '../../forms/changing.js';
import { optionsOf } from '../../forms/fields.js';
import { atTime, capitalised } from '../../locale/index.js';
import { CopyField } from '../../parts/copy.js';
import { showDialog } from '../../parts/dialogs.js';
import { personName } from '../../parts/figures.js';
import { PagedTable } from '../../parts/paged.js';
import { useOrganisation } from '../../parts/scope.js';
import { Section } from '../../parts/screen.js';
import { PROJECT_ROLES } from './team.js';

const NAME = {
  name: 'name',
  label: 'Name',
  required: true,
  hint: 'It stands beside whatever the key records.',
} as const;

const showKey = (token: string | null): Promise<unknown> =>
  showDialog('Your API key', () =>
    token ? (
      <>
        <p>
          Copy it now: it is not shown again. Send it as a bearer token; the <a href="/docs">API reference</a> has the
          routes.
        </p>
        <CopyField label="Key" text={token} />
      </>
    ) : (
      <p>The key was made, but it was lost with the connection. Revoke it, and make another.</p>
    ),
  );

export function ApiKeys(): ReactElement {
  const { organisationId } = useOrganisation();
  const projects = useAll('/organisations/{organisationId}/projects', { organisationId, sort: 'name' }).data ?? [];
  const reachOf = ({ projectId }: Schemas['ApiKeyDto']): string =>
    projectId ? (projects.find(({ id }) => id === projectId)?.name ?? 'One project') : 'All projects';
  return (
    <Section
      title="API keys"
      about="For programs that read or send figures."
      actions={
        <AddButton<Schemas['CreateApiKeyDto'] & { lastDay?: string }>
          title="Make a key"
          look="primary"
          action="Make the key"
          fields={[
            NAME,
            {
              name: 'role',
              label: 'Role',
              required: true,
              options: optionsOf({ ...PROJECT_ROLES, admin: 'Admin: does everything, in every project' }),
            },
            {
              name: 'projectId',
              label: 'Only in the project',
              options: projects.map(({ id, name }) => [id, name]),
              when: ({ role }) => role !== 'admin',
            },
            LAST_DAY_FIELD,
          ]}
          onSubmit={async ({ values: { lastDay, ...values }, key }) => {
            const { token } = await write(
              'post',
              '/organisations/{organisationId}/api-keys',
              { organisationId },
              { ...values, expiresAt: expiryOf(lastDay) },
              { key },
            );
            void showKey(token);
          }}
        />
      }
    >
      <PagedTable
        label="API keys"
        path="/organisations/{organisationId}/api-keys"
        params={{ organisationId }}
        empty="There is no API key."
        columns={[
          {
            heading: 'Name',
            cell: ({ name, createdByName }) => (
              <>
                {name}
                <small>made by {personName(createdByName)}</small>
              </>
            ),
          },
          {
            heading: 'Role',
            cell: (row) => (
              <>
                {capitalised(row.role)}
                <small>{reachOf(row)}</small>
              </>
            ),
          },
          {
            heading: 'Last used',
            look: 'tight',
            cell: ({ lastUsedAt }) => (lastUsedAt ? atTime(lastUsedAt) : 'Never'),
          },
          { heading: 'Expires', look: 'tight', cell: ({ expiresAt }) => (expiresAt ? atTime(expiresAt) : 'Never') },
          {
            heading: 'Actions',
            look: 'actions',
            cell: (row) => (
              <RowActions
                name={row.name}
                verb="Revoke"
                consequence="Programs that use it stop working at once."
                row={row}
                fields={[NAME]}
                item={item('/organisations/{organisationId}/api-keys/{id}', { organisationId, id: row.id })}
              />
            ),
          },
        ]}
      />
    </Section>
  );
}

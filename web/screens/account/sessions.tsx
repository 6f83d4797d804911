import type { ReactElement } from 'react';
import { useAll, write } from '../../api/queries.js';
import { deleteDialog } from '../../forms/changing.js';
import { atTime } from '../../locale/index.js';
import { Button } from '../../parts/button.js';
import { PagedTable } from '../../parts/paged.js';
import { Section } from '../../parts/screen.js';
import { Table } from '../../parts/table.js';

// Each names the others in its own string, so the more particular come first.
const BROWSERS = { Edg: 'Edge', OPR: 'Opera', Firefox: 'Firefox', Chrome: 'Chrome', Safari: 'Safari' };
const SYSTEMS = {
  Android: 'Android',
  iPhone: 'an iPhone',
  iPad: 'an iPad',
  Windows: 'Windows',
  'Mac OS': 'a Mac',
  Linux: 'Linux',
};

function deviceOf(userAgent: string | null): string {
  const [browser, system] = [BROWSERS, SYSTEMS].map(
    (names) => Object.entries(names).find(([mark]) => userAgent?.includes(mark))?.[1],
  );
  return browser && system ? `${browser} on ${system}` : (userAgent ?? 'An unknown program');
}

export function Sessions(): ReactElement {
  const end = (id: string, name: string): Promise<unknown> =>
    deleteDialog({
      name,
      verb: 'Log out',
      consequence: 'That device will have to log in again.',
      item: { remove: () => write('delete', '/me/sign-ins/{id}', { id }) },
    });
  return (
    <Section title="Where you are logged in">
      <PagedTable
        label="Sessions"
        path="/me/sign-ins"
        params={{ pageSize: 10 }}
        empty="Nowhere."
        columns={[
          {
            heading: 'Device',
            cell: ({ userAgent, current }) => (
              <>
                {deviceOf(userAgent)} {current && <span className="badge">This one</span>}
              </>
            ),
          },
          { heading: 'Logged in', look: 'tight', cell: ({ createdAt }) => atTime(createdAt) },
          { heading: 'Last used', look: 'tight', cell: ({ refreshedAt }) => atTime(refreshedAt) },
          {
            heading: 'Actions',
            look: 'actions',
            cell: ({ id, current, userAgent }) =>
              !current && (
                <Button
                  look="quiet"
                  label={`Log out ${deviceOf(userAgent)}`}
                  onPress={() => end(id, deviceOf(userAgent))}
                >
                  Log out
                </Button>
              ),
          },
        ]}
      />
    </Section>
  );
}

export function Identities(): ReactElement | false {
  const identities = useAll('/me/identities', {}).data ?? [];
  const unlink = (id: string, name: string): Promise<unknown> =>
    deleteDialog({
      name,
      verb: 'Unlink',
      consequence: 'You can then no longer log in through it.',
      item: { remove: () => write('delete', '/me/identities/{id}', { id }) },
    });
  return (
    identities.length > 0 && (
      <Section title="Single sign-on">
        <Table
          label="Identity providers"
          rows={identities}
          columns={[
            { heading: 'Provider', cell: ({ issuer }) => issuer },
            { heading: 'Linked', look: 'tight', cell: ({ createdAt }) => atTime(createdAt) },
            {
              heading: 'Actions',
              look: 'actions',
              cell: ({ id, issuer }) => (
                <Button look="quiet" onPress={() => unlink(id, issuer)}>
                  Unlink
                </Button>
              ),
            },
          ]}
        />
      </Section>
    )
  );
}

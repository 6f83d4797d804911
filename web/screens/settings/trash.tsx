import type { ReactElement } from 'react';
import { write } from '../../api/queries.js';
import { atTime } from '../../locale/index.js';
import { Button } from '../../parts/button.js';
import { announce } from '../../parts/messages.js';
import { PagedTable } from '../../parts/paged.js';
import { useOrganisation } from '../../parts/scope.js';
import { Section } from '../../parts/screen.js';
import type { Columns } from '../../parts/table.js';

const ABOUT = 'Each can be restored whole for 30 days, and is then purged.';

const columnsWith = (
  restore: (id: string) => Promise<unknown>,
): Columns<{ id: string; name: string; trashedAt: string | null }> => [
  { heading: 'Name', cell: ({ name }) => name },
  { heading: 'Deleted', look: 'tight', cell: ({ trashedAt }) => atTime(trashedAt) },
  {
    heading: 'Actions',
    look: 'actions',
    cell: ({ id, name }) => (
      <Button
        look="quiet"
        label={`Restore ${name}`}
        onPress={() => restore(id).then(() => announce(`${name} is restored.`))}
      >
        Restore
      </Button>
    ),
  },
];

export const TrashedProjects = (): ReactElement => (
  <Section title="Deleted projects" about={ABOUT}>
    <PagedTable
      label="Deleted projects"
      path="/organisations/{organisationId}/projects"
      params={{ organisationId: useOrganisation().organisationId, trashed: true }}
      empty="No project is in the trash."
      columns={columnsWith((projectId) => write('post', '/projects/{projectId}/restore', { projectId }))}
    />
  </Section>
);

export const TrashedLogframes = ({ within }: { within: { organisationId: string } }): ReactElement => (
  <Section title="Deleted logframes" about={ABOUT}>
    <PagedTable
      label="Deleted logframes"
      path="/logframes"
      params={{ ...within, trashed: true }}
      param="logframes"
      empty="No logframe that you could restore is in the trash."
      columns={columnsWith((logframeId) => write('post', '/logframes/{logframeId}/restore', { logframeId }))}
    />
  </Section>
);

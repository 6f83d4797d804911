import type { ReactElement } from 'react';
import { item } from '../../api/item.js';
import { write } from '../../api/queries.js';
import type { Schemas } from '../../api/types.js';
import { KIND_FIELDS } from '../../editors/indicator-kind.js';
import { AddButton } from '../../forms/add-button.js';
import { RowActions } from '../../forms/changing.js';
import type { Fields } from '../../forms/fields.js';
import { coded, NONE } from '../../locale/index.js';
import { kindInWords } from '../../parts/figures.js';
import { PagedTable } from '../../parts/paged.js';
import { RichText } from '../../parts/rich-text.js';
import { useOrganisation } from '../../parts/scope.js';
import { Section } from '../../parts/screen.js';

const FIELDS: Fields<Schemas['CreateLibraryIndicatorDto']> = [
  { name: 'name', label: 'Name', required: true },
  { name: 'code', label: 'Code', half: true },
  { name: 'unit', label: 'Unit', half: true },
  ...KIND_FIELDS,
  { name: 'definition', label: 'Definition', kind: 'rich' },
];

export function Library(): ReactElement {
  const { organisationId, may } = useOrganisation();
  return (
    <Section
      title="Library"
      about="Standard indicators, which the portfolio adds up across projects."
      actions={
        may('administer') && (
          <AddButton
            title="Add a standard indicator"
            look="primary"
            fields={FIELDS}
            onSubmit={({ values, key }) =>
              write('post', '/organisations/{organisationId}/library-indicators', { organisationId }, values, { key })
            }
          />
        )
      }
    >
      <PagedTable
        label="Library"
        path="/organisations/{organisationId}/library-indicators"
        params={{ organisationId, sort: 'name' }}
        empty="The library is empty."
        columns={[
          {
            heading: 'Indicator',
            cell: (row) => (
              <>
                {coded(row)}
                <small>{kindInWords(row)}</small>
              </>
            ),
          },
          {
            heading: 'Definition',
            cell: ({ definition }) => (definition ? <RichText sanitised={definition} /> : NONE),
          },
          may('administer') && {
            heading: 'Actions',
            look: 'actions',
            cell: (row) => (
              <RowActions
                name={row.name}
                row={row}
                fields={FIELDS}
                consequence="It leaves the portfolio. The projects’ own indicators are only unlinked, and keep their figures."
                item={item('/organisations/{organisationId}/library-indicators/{id}', { organisationId, id: row.id })}
              />
            ),
          },
        ]}
      />
    </Section>
  );
}

import type { ReactElement } from 'react';
import { item } from '../../api/item.js';
import { write } from '../../api/queries.js';
import type { Schemas } from '../../api/types.js';
import { AddButton } from '../../forms/add-button.js';
import { type Editable, RowActions, saveChanges } from '../../forms/changing.js';
import type { Fields } from '../../forms/fields.js';
import { PagedTable } from '../../parts/paged.js';
import { useOrganisation } from '../../parts/scope.js';
import { Section } from '../../parts/screen.js';

type Dimension = Schemas['DimensionDto'];

const FIELDS: Fields<Schemas['CreateDimensionDto']> = [
  { name: 'name', label: 'Name', required: true, hint: 'Such as Sex or Age.' },
  {
    name: 'categories',
    label: 'Categories',
    kind: 'lines',
    required: true,
    hint: 'One to a line. Changing a line here removes that category and its figures; use Rename to keep them.',
  },
  {
    name: 'overlapping',
    label: 'One person can be in several',
    kind: 'flag',
    hint: 'Its parts are then never added up.',
  },
];

export function Dimensions(): ReactElement {
  const { organisationId, may } = useOrganisation();
  const editable = (row: Dimension): Editable<Dimension, Schemas['UpdateDimensionDto']> => ({
    row,
    fields: FIELDS,
    item: item('/organisations/{organisationId}/dimensions/{id}', { organisationId, id: row.id }),
  });
  const actions = (row: Dimension): ReactElement => (
    <>
      <AddButton<Schemas['CategoryRenameDto']>
        title="Rename"
        label={`Rename a category of ${row.name}`}
        look="quiet"
        action="Rename"
        fields={[
          { name: 'from', label: 'Category', required: true, options: row.categories.map((name) => [name, name]) },
          {
            name: 'to',
            label: 'New name',
            required: true,
            hint: 'It keeps its figures. The name of another category merges the two, which cannot be undone.',
          },
        ]}
        onSubmit={({ values }) => saveChanges(editable(row), { rename: [values] })}
      />
      <RowActions
        name={row.name}
        {...editable(row)}
        consequence="Breakdowns by it are lost for good. Totals do not change."
      />
    </>
  );
  return (
    <Section
      title="Dimensions"
      about="What figures are broken down by."
      actions={
        may('administer') && (
          <AddButton
            title="Add a dimension"
            look="primary"
            fields={FIELDS.map((field) =>
              field && field.kind === 'lines' ? { ...field, hint: 'One to a line.' } : field,
            )}
            onSubmit={({ values, key }) =>
              write('post', '/organisations/{organisationId}/dimensions', { organisationId }, values, { key })
            }
          />
        )
      }
    >
      <PagedTable
        label="Dimensions"
        path="/organisations/{organisationId}/dimensions"
        params={{ organisationId }}
        empty="There is no dimension yet."
        columns={[
          {
            heading: 'Name',
            cell: ({ name, overlapping }) => (
              <>
                {name}
                {overlapping && <small>Its categories overlap</small>}
              </>
            ),
          },
          { heading: 'Categories', cell: ({ categories }) => categories.join(' · ') },
          may('administer') && { heading: 'Actions', look: 'actions', cell: actions },
        ]}
      />
    </Section>
  );
}

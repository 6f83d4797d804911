import type { ReactElement } from 'react';
import { item } from '../../api/item.js';
import { write } from '../../api/queries.js';
import { request } from '../../api/requests.js';
import type { Schemas } from '../../api/types.js';
import { AddButton } from '../../forms/add-button.js';
import { deleteDialog, editDialog, RowActions } from '../../forms/changing.js';
import { type Fields, optionsOf } from '../../forms/fields.js';
import { askFirst } from '../../forms/form-dialog.js';
import { NONE } from '../../locale/index.js';
import { Button } from '../../parts/button.js';
import { PagedTable } from '../../parts/paged.js';
import { RichText } from '../../parts/rich-text.js';
import { useOrganisation } from '../../parts/scope.js';
import { Facts, Section } from '../../parts/screen.js';
import { startAfresh } from './leaving.js';

/** IATI's codes for the kinds of organisation. */
const IATI_TYPES = {
  10: 'Government',
  11: 'Local government',
  15: 'Other public sector',
  21: 'International NGO',
  22: 'National NGO',
  23: 'Regional NGO',
  24: 'NGO based in a partner country',
  30: 'Public-private partnership',
  40: 'Multilateral',
  60: 'Foundation',
  70: 'Private sector',
  71: 'Private sector in the provider country',
  72: 'Private sector in the recipient country',
  73: 'Private sector in a third country',
  80: 'Academic, training and research',
  90: 'Other',
};

const NAMED: Fields<Schemas['CreateProgramDto']> = [
  { name: 'name', label: 'Name', required: true },
  { name: 'description', label: 'Description', kind: 'rich' },
];

export function AboutOrganisation(): ReactElement {
  const { organisation, organisationId, may } = useOrganisation();
  const { name, description, iatiIdentifier, iatiType, version } = organisation;
  const ids = { organisationId };
  const edit = (): Promise<unknown> =>
    editDialog(`Edit ${name}`, {
      row: organisation,
      item: item('/organisations/{organisationId}', ids),
      fields: [
        ...NAMED,
        { name: 'iatiIdentifier', label: 'IATI identifier', half: true },
        { name: 'iatiType', label: 'Kind', required: true, half: true, options: optionsOf(IATI_TYPES) },
      ],
    });
  const leave = (): Promise<boolean> =>
    askFirst({
      title: `Leave ${name}?`,
      intro: <p>You lose your roles in all its projects, and need a new invitation to come back.</p>,
      action: 'Leave',
      danger: true,
      onYes: () => request('post', '/organisations/{organisationId}/leave', ids),
    });
  const remove = (): Promise<boolean> =>
    deleteDialog({
      name,
      consequence: 'An organisation has no trash. All its projects, figures and its audit log are lost for good.',
      item: {
        remove: ({ confirm }) =>
          request('delete', '/organisations/{organisationId}', { ...ids, confirm }, undefined, { version }),
      },
    });
  return (
    <Section title="About" actions={may('administer') && <Button onPress={edit}>Edit</Button>}>
      <Facts
        facts={[
          ['Name', name],
          ['IATI identifier', iatiIdentifier ?? NONE],
          ['Kind', IATI_TYPES[iatiType]],
        ]}
      />
      <RichText sanitised={description} />
      <div className="actions start">
        <Button onPress={() => leave().then(startAfresh)}>Leave the organisation</Button>
        {may('administer') && <Button onPress={() => remove().then(startAfresh)}>Delete the organisation</Button>}
      </div>
    </Section>
  );
}

export function Programmes(): ReactElement {
  const { organisationId, may } = useOrganisation();
  return (
    <Section
      title="Programmes"
      about="They group projects, and the portfolio can be read for one."
      actions={
        may('administer') && (
          <AddButton
            title="Add a programme"
            look="primary"
            fields={NAMED}
            onSubmit={({ values, key }) =>
              write('post', '/organisations/{organisationId}/programs', { organisationId }, values, { key })
            }
          />
        )
      }
    >
      <PagedTable
        label="Programmes"
        path="/organisations/{organisationId}/programs"
        params={{ organisationId, sort: 'name' }}
        empty="There is no programme yet."
        columns={[
          { heading: 'Name', cell: ({ name }) => name },
          {
            heading: 'Description',
            cell: ({ description }) => (description ? <RichText sanitised={description} /> : NONE),
          },
          may('administer') && {
            heading: 'Actions',
            look: 'actions',
            cell: (row) => (
              <RowActions
                name={row.name}
                row={row}
                fields={NAMED}
                consequence="Its projects stay, in no programme."
                item={item('/organisations/{organisationId}/programs/{id}', { organisationId, id: row.id })}
              />
            ),
          },
        ]}
      />
    </Section>
  );
}

import type { ReactElement } from 'react';
import { item } from '../../api/item.js';
import { write } from '../../api/queries.js';
import type { Schemas } from '../../api/types.js';
import { AddButton } from '../../forms/add-button.js';
import { deleteDialog, RowActions } from '../../forms/changing.js';
import { type Field, optionsOf } from '../../forms/fields.js';
import { atTime, capitalised, NONE } from '../../locale/index.js';
import { Button } from '../../parts/button.js';
import { CopyField } from '../../parts/copy.js';
import { showDialog } from '../../parts/dialogs.js';
import { personName } from '../../parts/figures.js';
import { PagedTable } from '../../parts/paged.js';
import { useOrganisation } from '../../parts/scope.js';
import { Section } from '../../parts/screen.js';

const ROLE: Field<{ role?: string }> = {
  name: 'role',
  label: 'Role',
  required: true,
  options: optionsOf({
    member: 'Member: reads every project that is not private',
    admin: 'Admin: does everything, in every project',
  }),
};

async function invite(organisationId: string, invitation: Schemas['CreateInvitationDto'], key?: string): Promise<void> {
  const { token, email } = await write(
    'post',
    '/organisations/{organisationId}/invitations',
    { organisationId },
    { ...invitation, linkToConsole: true },
    { key },
  );
  void showDialog(`${email} is invited`, () => (
    <>
      <p>
        If this service can send mail, they get a link that works once, within seven days. You can also pass it on
        yourself.
      </p>
      {token && <CopyField label="Link" text={`${location.origin}/app/accept-invitation?token=${token}`} />}
      <p className="soft">Once they have joined, make them a collector or a lead under a project’s Settings.</p>
    </>
  ));
}

export function Members(): ReactElement {
  const { organisationId, may } = useOrganisation();
  return (
    <Section
      title="Members"
      about="Who may enter or approve figures is set in each project’s Settings."
      actions={
        may('administer') && (
          <AddButton<Schemas['CreateInvitationDto']>
            title="Invite someone"
            look="primary"
            action="Invite"
            fields={[{ name: 'email', label: 'Email address', kind: 'email', required: true }, ROLE]}
            onSubmit={({ values, key }) => invite(organisationId, values, key)}
          />
        )
      }
    >
      <PagedTable
        label="Members"
        path="/organisations/{organisationId}/members"
        params={{ organisationId }}
        empty="There are no members."
        columns={[
          { heading: 'Name', cell: ({ name }) => name },
          { heading: 'Email address', cell: ({ email }) => email ?? NONE },
          { heading: 'Role', look: 'tight', cell: ({ role }) => capitalised(role) },
          may('administer') && {
            heading: 'Actions',
            look: 'actions',
            cell: (row) => (
              <RowActions
                name={row.name}
                verb="Remove"
                consequence="They lose their roles in every project, and their share links end. What they entered stays."
                row={row}
                fields={[ROLE]}
                item={item('/organisations/{organisationId}/members/{id}', { organisationId, id: row.id })}
              />
            ),
          },
        ]}
      />
    </Section>
  );
}

export function Invitations(): ReactElement {
  const { organisationId } = useOrganisation();
  const revoke = ({ id, email }: Schemas['InvitationDto']): Promise<unknown> =>
    deleteDialog({
      name: `the invitation to ${email}`,
      verb: 'Revoke',
      consequence: 'Its link stops working.',
      item: item('/organisations/{organisationId}/invitations/{id}', { organisationId, id }),
    });
  return (
    <Section title="Open invitations">
      <PagedTable
        label="Invitations"
        path="/organisations/{organisationId}/invitations"
        params={{ organisationId }}
        param="invitations"
        empty="No invitation is open."
        columns={[
          { heading: 'Email address', cell: ({ email }) => email },
          { heading: 'Role', look: 'tight', cell: ({ role }) => capitalised(role) },
          { heading: 'Invited by', cell: ({ createdByName }) => personName(createdByName) },
          { heading: 'Expires', look: 'tight', cell: ({ expiresAt }) => atTime(expiresAt) },
          {
            heading: 'Actions',
            look: 'actions',
            cell: (row) => (
              <>
                <Button
                  look="quiet"
                  label={`Send again to ${row.email}`}
                  onPress={() => invite(organisationId, { email: row.email, role: row.role })}
                >
                  Send again
                </Button>
                <Button look="quiet" label={`Revoke the invitation to ${row.email}`} onPress={() => revoke(row)}>
                  Revoke
                </Button>
              </>
            ),
          },
        ]}
      />
    </Section>
  );
}

import { useNavigate } from '@tanstack/react-router';
import type { ReactElement } from 'react';
import { item } from '../../api/item.js';
import { refreshAnswers, write } from '../../api/queries.js';
import { request } from '../../api/requests.js';
import { logOut, startSession } from '../../api/session.js';
import type { Schemas } from '../../api/types.js';
import { AddButton } from '../../forms/add-button.js';
import { editDialog } from '../../forms/changing.js';
import { formDialog } from '../../forms/form-dialog.js';
import { Button } from '../../parts/button.js';
import { announce } from '../../parts/messages.js';
import { useMe } from '../../parts/scope.js';
import { Facts, Screen, Section } from '../../parts/screen.js';
import { Identities, Sessions } from './sessions.js';

const editProfile = (me: Schemas['UserDto']): Promise<unknown> =>
  editDialog('Edit your profile', {
    row: me,
    item: item('/me', {}),
    fields: [
      { name: 'name', label: 'Your name', required: true },
      { name: 'email', label: 'Email address', kind: 'email', required: true },
      {
        name: 'currentPassword',
        label: 'Your password',
        kind: 'password',
        hint: 'It is needed to change the address.',
        when: ({ email }) => email !== me.email,
      },
      { name: 'mailNotifications', label: 'Send me notifications by mail', kind: 'flag' },
    ],
  });

const changePassword = (): Promise<unknown> =>
  formDialog<Schemas['ChangePasswordDto']>({
    title: 'Change your password',
    intro: <p>Every other device is logged out.</p>,
    fields: [
      { name: 'currentPassword', label: 'Current password', kind: 'password', required: true },
      {
        name: 'newPassword',
        label: 'New password',
        kind: 'new-password',
        required: true,
        hint: 'At least 12 characters.',
      },
    ],
    action: 'Change password',
    async onSubmit({ values }) {
      startSession(await request('post', '/me/password', {}, { ...values, cookie: true }));
      await refreshAnswers();
      announce('Your password is changed.');
    },
  });

const closeAccount = (): Promise<unknown> =>
  formDialog<Schemas['CloseAccountDto']>({
    title: 'Close your account?',
    intro: (
      <p>Your name, email address and roles are removed for good. What you entered stays, and your share links end.</p>
    ),
    fields: [
      { name: 'password', label: 'Your password', kind: 'password', hint: 'Leave it empty if you use single sign-on.' },
    ],
    action: 'Close account',
    danger: true,
    onSubmit: ({ values }) => request('post', '/me/close', {}, values).then(() => logOut()),
  });

export function Account(): ReactElement {
  const [me, navigate] = [useMe(), useNavigate()];
  return (
    <Screen
      title="Your account"
      actions={
        <>
          <Button onPress={() => editProfile(me)}>Edit profile</Button>
          <Button onPress={changePassword}>Change password</Button>
        </>
      }
    >
      <Facts
        facts={[
          ['Name', me.name],
          ['Email address', me.email],
          ['Notifications by mail', me.mailNotifications ? 'On' : 'Off'],
        ]}
      />
      <Sessions />
      <Identities />
      <Section title="More">
        <div className="actions start">
          <AddButton<{ name: string }>
            title="Create another organisation"
            action="Create"
            fields={[{ name: 'name', label: 'Name of the organisation', required: true }]}
            onSubmit={async ({ values, key }) => {
              const { id } = await write('post', '/organisations', {}, values, { key });
              await navigate({ to: '/organisations/$organisationId', params: { organisationId: id } });
            }}
          />
          <a className="button" href="/docs">
            API reference
          </a>
          <Button onPress={closeAccount}>Close your account</Button>
        </div>
      </Section>
    </Screen>
  );
}

import { useQuery } from '@tanstack/react-query';
import { Link } from '@tanstack/react-router';
import type { ReactElement } from 'react';
import { useRead } from '../../api/queries.js';
import { request } from '../../api/requests.js';
import { logIn } from '../../api/session.js';
import type { Schemas } from '../../api/types.js';
import { Form } from '../../forms/form.js';
import { Loaded, Loading, Notice } from '../../parts/states.js';
import { useView } from '../../parts/view.js';
import { Gate, NAME, NEW_PASSWORD, PASSWORD, SingleSignOnLink, useGoIn } from './gate.js';
import { registerAndLogIn } from './log-in.js';

interface Props {
  token: string;
  invitation: Schemas['InvitationPreviewDto'];
  loggedInAs?: string;
}

function Acceptance({ token, invitation: { email, role, account, offersSso }, loggedInAs }: Props): ReactElement {
  const goIn = useGoIn();
  const [isNew, isLoggedIn] = [account === 'none', loggedInAs === email];

  async function accept({ name, password }: { name: string; password: string }): Promise<void> {
    if (isNew) {
      await registerAndLogIn({ email, name, password, invitationToken: token });
      goIn();
      return;
    }
    if (!isLoggedIn) await logIn({ email, password });
    const { organisationId } = await request('post', '/invitations/accept', {}, { token });
    goIn(`organisations/${organisationId}`);
  }

  return (
    <>
      <p>
        <strong>{email}</strong> is invited as {role === 'admin' ? 'an admin' : 'a member'}.
      </p>
      {loggedInAs && !isLoggedIn && (
        <Notice tone="caution">
          Accepting logs you in as {email}, in place of {loggedInAs}.
        </Notice>
      )}
      {(account !== 'sso' || isLoggedIn) && (
        <Form<Parameters<typeof accept>[0]>
          fields={
            isNew
              ? [NAME, { ...NEW_PASSWORD, label: 'Choose a password' }]
              : [!isLoggedIn && { ...PASSWORD, label: 'Your password' }]
          }
          action="Accept invitation"
          onSubmit={({ values }) => accept(values)}
        />
      )}
      {offersSso && !isLoggedIn && (
        <SingleSignOnLink invitationToken={token}>Accept with single sign-on</SingleSignOnLink>
      )}
      {account === 'password' && !isLoggedIn && <Link to="/forgot-password">Forgot your password?</Link>}
    </>
  );
}

export function AcceptInvitation(): ReactElement {
  const [[{ token = '' }], me] = [useView(), useRead('/me', {}, { fixed: true })];
  const preview = useQuery({
    queryKey: ['invitation', token],
    queryFn: () => request('post', '/invitations/preview', {}, { token }, { anonymous: true }),
    staleTime: 'static',
  });
  return (
    <Gate title={preview.data ? `Join ${preview.data.organisation}` : 'Your invitation'}>
      <Loaded from={[preview]}>
        {(invitation) =>
          me.isFetched ? <Acceptance token={token} invitation={invitation} loggedInAs={me.data?.email} /> : <Loading />
        }
      </Loaded>
      {preview.isError && <Link to="/login">Log in</Link>}
    </Gate>
  );
}

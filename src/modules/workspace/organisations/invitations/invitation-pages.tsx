import type { ReactElement } from 'react';
import { NAME_MAX } from '../../../../domain/limits.js';
import { Form, NewPasswordInput } from '../../../../platform/pages/form.js';
import { Card, ConsoleLink } from '../../../../platform/pages/page.js';
import type { InvitationPreviewDto } from './invitation.dto.js';

export type InvitationView = InvitationPreviewDto & { token: string };

export const invitationForm = (
  { token, email, organisation, role, account, offersSso }: InvitationView,
  error?: string,
): ReactElement => (
  <Card title={`Join ${organisation}`}>
    <p>
      You are invited as {role === 'admin' ? 'an admin' : 'a member'}.{' '}
      {account === 'none' ? 'Create your account to accept.' : 'Sign in to accept.'}
    </p>
    {account !== 'sso' && (
      <Form action="/accept-invitation" token={token} button="Accept invitation" error={error}>
        <label htmlFor="email">Email address</label>
        <input id="email" name="email" type="email" autoComplete="username" value={email} readOnly />
        {account === 'none' ? (
          <>
            <label htmlFor="name">Your name</label>
            <input id="name" name="name" autoComplete="name" maxLength={NAME_MAX} required />
            <NewPasswordInput label="Choose a password" />
          </>
        ) : (
          <>
            <label htmlFor="password">Your password</label>
            <input id="password" name="password" type="password" autoComplete="current-password" required />
          </>
        )}
      </Form>
    )}
    {offersSso && (
      <p>
        <a href={`/api/v1/auth/sso/start?invitationToken=${encodeURIComponent(token)}`}>Accept with single sign-on</a>
      </p>
    )}
  </Card>
);

export const invitationDone = ({ organisation, email }: InvitationView, consoleUrl: string | null): ReactElement => (
  <Card title={`You have joined ${organisation}`}>
    <p>Log in as {email} to get started.</p>
    <ConsoleLink url={consoleUrl} />
  </Card>
);

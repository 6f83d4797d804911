import { Link } from '@tanstack/react-router';
import type { ReactElement } from 'react';
import { useRead } from '../../api/queries.js';
import { request } from '../../api/requests.js';
import { logIn } from '../../api/session.js';
import type { Schemas } from '../../api/types.js';
import { Form } from '../../forms/form.js';
import { Notice } from '../../parts/states.js';
import { useView } from '../../parts/view.js';
import { EMAIL, Gate, NAME, NEW_PASSWORD, PASSWORD, SingleSignOnLink, useGoIn } from './gate.js';

const useOptions = (): Schemas['SignInOptionsDto'] | undefined =>
  useRead('/auth/options', {}, { anonymous: true }).data;

export function LogIn(): ReactElement {
  const [options, goIn, [{ next }]] = [useOptions(), useGoIn(), useView()];
  return (
    <Gate title="Log in">
      <Form<Schemas['LoginDto']>
        fields={[EMAIL, PASSWORD]}
        action="Log in"
        onSubmit={async ({ values }) => {
          await logIn(values);
          goIn();
        }}
      />
      {options?.singleSignOn && <SingleSignOnLink>Log in with single sign-on</SingleSignOnLink>}
      <p className="links">
        <Link to="/forgot-password">Forgot your password?</Link>
        {options?.registration === 'open' && (
          <Link to="/register" search={{ next }}>
            Create an account
          </Link>
        )}
      </p>
    </Gate>
  );
}

export async function registerAndLogIn(account: Schemas['RegisterDto']): Promise<void> {
  await request('post', '/auth/register', {}, account, { anonymous: true });
  await logIn({ email: account.email, password: account.password });
}

export function Register(): ReactElement {
  const [options, goIn, [{ next }]] = [useOptions(), useGoIn(), useView()];
  return (
    <Gate title="Create an account">
      {options?.registration === 'invite' ? (
        <Notice>Accounts here are by invitation. Ask an admin of your organisation for one.</Notice>
      ) : (
        <Form<Schemas['RegisterDto']>
          fields={[NAME, EMAIL, NEW_PASSWORD]}
          action="Create account"
          onSubmit={async ({ values }) => {
            await registerAndLogIn(values);
            goIn();
          }}
        />
      )}
      <Link to="/login" search={{ next }}>
        Log in to an account that you have
      </Link>
    </Gate>
  );
}

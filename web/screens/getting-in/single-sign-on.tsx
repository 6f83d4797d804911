import { Link } from '@tanstack/react-router';
import { type ReactElement, useEffect, useEffectEvent, useState } from 'react';
import { request } from '../../api/requests.js';
import { logIn, sessionStarted } from '../../api/session.js';
import type { Schemas } from '../../api/types.js';
import { Form } from '../../forms/form.js';
import { Loading, Notice } from '../../parts/states.js';
import { parseView } from '../../parts/view.js';
import { EMAIL, Gate, PASSWORD, useGoIn } from './gate.js';

const CAUSES: Partial<Record<string, string>> = {
  forbidden: 'The provider gave no verified email address, or you need an invitation to that address.',
  not_found: 'The invitation has been used, has expired or was revoked.',
  provider_unavailable: 'The identity provider cannot be reached.',
};

/** Where the provider sends the browser back. The cookie is set by then, unless the fragment names an error. */
export function SingleSignOnReturn(): ReactElement {
  const [{ error, linkToken }] = useState(() => parseView(location.hash.slice(1)));
  const goIn = useGoIn();
  const finish = useEffectEvent(() => {
    sessionStarted();
    goIn();
  });
  useEffect(() => {
    if (!error) finish();
  }, [error]);

  if (linkToken)
    return (
      <Gate title="Link your account">
        <Form<Schemas['LoginDto']>
          intro={
            <p>
              An account with your address exists already. Log in to it once, and single sign-on will open it from then
              on.
            </p>
          }
          fields={[EMAIL, PASSWORD]}
          action="Log in and link"
          onSubmit={async ({ values }) => {
            await logIn(values);
            await request('post', '/me/identities', {}, { linkToken, password: values.password });
            goIn();
          }}
        />
      </Gate>
    );
  return (
    <Gate title="Single sign-on">
      {error ? <Notice tone="bad">{CAUSES[error] ?? 'The provider did not confirm who you are.'}</Notice> : <Loading />}
      {error && <Link to="/login">Back to the login</Link>}
    </Gate>
  );
}

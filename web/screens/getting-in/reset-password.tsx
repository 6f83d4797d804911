import { Link } from '@tanstack/react-router';
import { type ReactElement, useState } from 'react';
import { request } from '../../api/requests.js';
import { Form } from '../../forms/form.js';
import { Notice } from '../../parts/states.js';
import { useView } from '../../parts/view.js';
import { EMAIL, Gate, NEW_PASSWORD } from './gate.js';

export function ForgotPassword(): ReactElement {
  const [sentTo, setSentTo] = useState<string>();
  return (
    <Gate title="Reset your password">
      {sentTo ? (
        <Notice tone="good">
          <p role="status">If {sentTo} has an account, a link is on its way there. It works once, within an hour.</p>
        </Notice>
      ) : (
        <Form<{ email: string }>
          fields={[EMAIL]}
          action="Send a link"
          onSubmit={async ({ values }) => {
            await request('post', '/auth/forgot-password', {}, { ...values, linkToConsole: true }, { anonymous: true });
            setSentTo(values.email);
          }}
        />
      )}
      <Link to="/login">Back to the login</Link>
    </Gate>
  );
}

export function ResetPassword(): ReactElement {
  const [[{ token = '' }], [isDone, setDone]] = [useView(), useState(false)];
  if (isDone)
    return (
      <Gate title="Your password is changed">
        <p>You have been logged out everywhere.</p>
        <Link to="/login" className="button primary">
          Log in
        </Link>
      </Gate>
    );
  return (
    <Gate title="Choose a new password">
      <Form<{ password: string }>
        fields={[{ ...NEW_PASSWORD, label: 'New password' }]}
        action="Set password"
        onSubmit={async ({ values }) => {
          await request('post', '/auth/reset-password', {}, { ...values, token }, { anonymous: true });
          setDone(true);
        }}
      />
      <Link to="/forgot-password">Ask for a new link</Link>
    </Gate>
  );
}

import type { ReactElement } from 'react';
import { Form, NewPasswordInput } from '../../../../platform/pages/form.js';
import { Card, ConsoleLink } from '../../../../platform/pages/page.js';

export const resetForm = (token: string, error?: string): ReactElement => (
  <Card title="Choose a new password">
    <Form action="/reset-password" token={token} button="Set password" error={error}>
      <NewPasswordInput label="New password" />
    </Form>
  </Card>
);

export const resetDone = (consoleUrl: string | null): ReactElement => (
  <Card title="Your password is changed">
    <p>You have been signed out everywhere. Log in again with the new password.</p>
    <ConsoleLink url={consoleUrl} />
  </Card>
);

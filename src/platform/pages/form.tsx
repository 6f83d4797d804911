import type { ReactElement, ReactNode } from 'react';

interface FormProps {
  action: string;
  /** Sent along unseen. */
  token: string;
  button: string;
  error?: string;
  children: ReactNode;
}

export function Form({ action, token, button, error, children }: FormProps): ReactElement {
  return (
    <form method="post" action={action}>
      {error && (
        <p className="error" role="alert">
          {error}
        </p>
      )}
      <input type="hidden" name="token" value={token} />
      {children}
      <button type="submit">{button}</button>
    </form>
  );
}

export function NewPasswordInput({ label }: { label: string }): ReactElement {
  return (
    <>
      <label htmlFor="password">{label}</label>
      <input
        id="password"
        name="password"
        type="password"
        autoComplete="new-password"
        minLength={12}
        maxLength={128}
        required
        aria-describedby="password-hint"
      />
      <p className="hint" id="password-hint">
        At least 12 characters. A few unrelated words make a good one.
      </p>
    </>
  );
}

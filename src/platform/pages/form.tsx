import type { ComponentChildren, VNode } from 'preact';

interface FormProps {
  action: string;
  /** Sent along unseen. */
  token: string;
  button: string;
  error?: string;
  children: ComponentChildren;
}

export function Form({ action, token, button, error, children }: FormProps): VNode {
  return (
    <form method="post" action={action}>
      {error && (
        <p class="error" role="alert">
          {error}
        </p>
      )}
      <input type="hidden" name="token" value={token} />
      {children}
      <button type="submit">{button}</button>
    </form>
  );
}

export function NewPasswordInput({ label }: { label: string }): VNode {
  return (
    <>
      <label for="password">{label}</label>
      <input
        id="password"
        name="password"
        type="password"
        autocomplete="new-password"
        minlength={12}
        maxlength={128}
        required
        aria-describedby="password-hint"
      />
      <p class="hint" id="password-hint">
        At least 12 characters. A few unrelated words make a good one.
      </p>
    </>
  );
}

import { useRouter } from '@tanstack/react-router';
import type { ReactElement, ReactNode } from 'react';
import { answers } from '../../api/queries.js';
import { addressOf } from '../../api/transport.js';
import type { Field } from '../../forms/fields.js';
import { PageTitle } from '../../parts/screen.js';
import { useView, viewAsSearch } from '../../parts/view.js';
import './getting-in.css';

export const EMAIL = {
  name: 'email',
  label: 'Email address',
  kind: 'email',
  required: true,
  autoComplete: 'username',
} as const;

export const NAME = { name: 'name', label: 'Your name', required: true, autoComplete: 'name' } as const;

export const PASSWORD = { name: 'password', label: 'Password', kind: 'password', required: true } as const;

export const NEW_PASSWORD = {
  ...PASSWORD,
  kind: 'new-password',
  hint: 'At least 12 characters. A few unrelated words make a good one.',
} as const satisfies Field;

export const Gate = ({ title, children }: { title: string; children: ReactNode }): ReactElement => (
  <main className="gate">
    <PageTitle>{title}</PageTitle>
    <p className="brand">Plumbline</p>
    <h1>{title}</h1>
    {children}
  </main>
);

/** Opens the screen that was asked for before the login. It is always one of the console's own. */
export function useGoIn(): (screen?: string) => void {
  const [router, [{ next = '/' }]] = [useRouter(), useView()];
  return (screen = next) => {
    answers.clear();
    const { pathname, search } = new URL(`/app/${screen.replace(/^\/+/, '')}`, location.origin);
    router.history.replace(pathname.startsWith('/app/') ? pathname + search : '/app/');
  };
}

export function SingleSignOnLink({
  invitationToken,
  children,
}: {
  invitationToken?: string;
  children: string;
}): ReactElement {
  const [{ next }] = useView();
  const returnTo = `${location.origin}/app/single-sign-on${viewAsSearch({ next })}`;
  return (
    <a className="button" href={addressOf('/auth/sso/start', { returnTo, invitationToken, cookie: true })}>
      {children}
    </a>
  );
}

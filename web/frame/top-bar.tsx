import { Link, useNavigate } from '@tanstack/react-router';
import type { ReactElement, ReactNode } from 'react';
import { DRAFT, keptNames } from '../api/kept.js';
import { useAll, useRead } from '../api/queries.js';
import { logOut } from '../api/session.js';
import { askFirst } from '../forms/form-dialog.js';
import { Button } from '../parts/button.js';
import { useMe } from '../parts/scope.js';

const CHECK_NOTIFICATIONS_MS = 60_000;

async function leave(): Promise<void> {
  const question = {
    title: 'Log out, and lose what is not sent?',
    intro: <p>You have typed figures that are not sent yet. Logging out removes them from this browser.</p>,
    action: 'Log out',
    danger: true,
  };
  if (!keptNames().some((name) => name.startsWith(DRAFT)) || (await askFirst(question))) await logOut();
}

function Organisations({ organisationId }: { organisationId: string }): ReactNode {
  const [{ data: organisations = [] }, navigate] = [useAll('/organisations', { sort: 'name' }), useNavigate()];
  if (organisations.length < 2) return null;
  return (
    <select
      aria-label="Organisation"
      value={organisationId}
      onChange={({ target }) =>
        void navigate({ to: '/organisations/$organisationId', params: { organisationId: target.value } })
      }
    >
      {organisations.map(({ id, name }) => (
        <option key={id} value={id}>
          {name}
        </option>
      ))}
    </select>
  );
}

function OrganisationLinks({ organisationId }: { organisationId: string }): ReactElement {
  const params = { organisationId };
  const isAdmin = useRead('/organisations/{organisationId}/permissions', params).data?.permissions.includes(
    'administer',
  );
  return (
    <nav className="tabs" aria-label="Organisation">
      <Link to="/organisations/$organisationId" params={params} activeOptions={{ exact: true, includeSearch: false }}>
        Home
      </Link>
      <Link to="/organisations/$organisationId/portfolio" params={params}>
        Portfolio
      </Link>
      {isAdmin && (
        <Link to="/organisations/$organisationId/import" params={params}>
          Import
        </Link>
      )}
      <Link to="/organisations/$organisationId/settings" params={params}>
        Organisation
      </Link>
    </nav>
  );
}

export function TopBar({ organisationId }: { organisationId?: string }): ReactElement {
  const me = useMe();
  const unread = useRead('/me/notifications', { read: false, pageSize: 1 }, { poll: () => CHECK_NOTIFICATIONS_MS }).data
    ?.total;
  return (
    <header className="top-bar">
      <a className="skip" href="#screen">
        Skip to the content
      </a>
      <Link to="/" className="brand" activeOptions={{ exact: true }}>
        Plumbline
      </Link>
      {organisationId && <Organisations organisationId={organisationId} />}
      {organisationId && <OrganisationLinks organisationId={organisationId} />}
      <nav className="tabs own" aria-label="Yours">
        <Link to="/notifications">
          Notifications{' '}
          {unread ? (
            <span className="count" aria-label={`${unread} unread`}>
              {unread}
            </span>
          ) : null}
        </Link>
        <Link to="/account" className="name" aria-label={`Your account: ${me.name}`}>
          {me.name}
        </Link>
        <Button onPress={leave}>Log out</Button>
      </nav>
    </header>
  );
}

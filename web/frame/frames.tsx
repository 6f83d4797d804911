import { Link, Outlet } from '@tanstack/react-router';
import { type ReactElement, type ReactNode, useEffect } from 'react';
import { keep } from '../api/kept.js';
import { useAll, useRead } from '../api/queries.js';
import type { Permission, Schemas } from '../api/types.js';
import { onDay } from '../locale/index.js';
import { LogframeContext, OrganisationContext, usualAmong } from '../parts/scope.js';
import { Loaded, Loading } from '../parts/states.js';
import { useRouteId } from '../parts/view.js';
import { NotFound } from './not-found.js';
import { TopBar } from './top-bar.js';
import { Unsent } from './unsent.js';

const mayWith =
  ({ permissions }: Schemas['PermissionsDto']) =>
  (permission: Permission): boolean =>
    permissions.includes(permission);

const isMissing = (error: unknown): boolean => (error as { status?: number } | null)?.status === 404;

const Main = ({ children }: { children: ReactNode }): ReactElement => (
  <main id="screen" tabIndex={-1}>
    <Unsent />
    {children}
  </main>
);

function useRemembered(organisationId?: string): void {
  useEffect(() => {
    if (organisationId) keep('organisation', organisationId);
  }, [organisationId]);
}

export function OwnFrame(): ReactElement {
  const { data: organisations = [] } = useAll('/organisations', { sort: 'name' });
  return (
    <>
      <TopBar organisationId={usualAmong(organisations)} />
      <Main>
        <Outlet />
      </Main>
    </>
  );
}

export function OrganisationFrame(): ReactElement {
  const organisationId = useRouteId('organisationId');
  const found = useRead('/organisations/{organisationId}', { organisationId });
  const allowed = useRead('/organisations/{organisationId}/permissions', { organisationId });
  useRemembered(found.data?.id);
  return (
    <>
      <TopBar organisationId={isMissing(found.error) ? undefined : organisationId} />
      <Main>
        {isMissing(found.error) ? (
          <NotFound />
        ) : found.data && allowed.data ? (
          <OrganisationContext
            key={organisationId}
            value={{ organisation: found.data, organisationId, may: mayWith(allowed.data) }}
          >
            <Outlet />
          </OrganisationContext>
        ) : (
          <Loaded from={[found, allowed]}>{Loading}</Loaded>
        )}
      </Main>
    </>
  );
}

const TABS = [
  ['/logframes/$logframeId', 'Tracking', 'read'],
  ['/logframes/$logframeId/enter', 'Enter data', 'enter'],
  ['/logframes/$logframeId/review', 'Review', 'approve'],
  ['/logframes/$logframeId/design', 'Design', 'design'],
  ['/logframes/$logframeId/notes', 'Notes', 'read'],
  ['/logframes/$logframeId/work', 'Work', 'read'],
  ['/logframes/$logframeId/money', 'Money', 'read'],
  ['/logframes/$logframeId/share', 'Reports', 'read'],
  ['/logframes/$logframeId/settings', 'Settings', 'manage-project'],
] as const;

export function LogframeFrame(): ReactElement {
  const logframeId = useRouteId('logframeId');
  const found = useRead('/logframes/{logframeId}', { logframeId });
  const { data: logframe } = found;
  const [ids, enabled] = [{ projectId: logframe?.projectId ?? '' }, logframe !== undefined];
  const inProject = useRead('/projects/{projectId}', ids, { enabled });
  const allowed = useRead('/projects/{projectId}/permissions', ids, { enabled });
  const { data: project } = inProject;
  useRemembered(logframe?.organisationId);
  const may = allowed.data && mayWith(allowed.data);
  const isReady = logframe && project && may && !isMissing(found.error);
  return (
    <>
      <TopBar organisationId={logframe?.organisationId} />
      {isReady && (
        <section className="logframe-bar" aria-label="Project">
          <p>
            <strong>{project.name}</strong>
            {logframe.name !== project.name && <span className="soft">{logframe.name}</span>}
            {logframe.lockedThrough && <span className="badge">Closed through {onDay(logframe.lockedThrough)}</span>}
          </p>
          <nav className="tabs" aria-label="Logframe">
            {TABS.filter(([, , permission]) => may(permission)).map(([to, label]) => (
              <Link
                key={to}
                to={to}
                params={{ logframeId }}
                activeOptions={{ exact: label === 'Tracking', includeSearch: false }}
              >
                {label}
              </Link>
            ))}
          </nav>
        </section>
      )}
      <Main>
        {isReady ? (
          <LogframeContext
            key={logframeId}
            value={{ ...ids, logframe, project, logframeId, organisationId: logframe.organisationId, may }}
          >
            <Outlet />
          </LogframeContext>
        ) : isMissing(found.error) ? (
          <NotFound />
        ) : (
          <Loaded from={[found, inProject, allowed]}>{Loading}</Loaded>
        )}
      </Main>
    </>
  );
}

import { Outlet, useRouter } from '@tanstack/react-router';
import { type ReactElement, useEffect } from 'react';
import { ApiError } from '../api/problem.js';
import { answers, useRead } from '../api/queries.js';
import { MeContext } from '../parts/scope.js';
import { Loaded, Loading } from '../parts/states.js';

/** Leads to the login, and from there back to the address that was asked for. */
export function SignedIn(): ReactElement {
  const [me, router] = [useRead('/me', {}), useRouter()];
  const isOut = me.error instanceof ApiError && me.error.status === 401;
  useEffect(() => {
    const { href, pathname } = router.state.location;
    if (!isOut || pathname === '/login') return;
    void router
      .navigate({ to: '/login', search: { next: href === '/' ? undefined : href }, replace: true })
      .then(() => answers.removeQueries({ predicate: (query) => !query.isActive() }));
  }, [isOut, router]);
  if (isOut) return <Loading />;
  const screen = (
    <MeContext value={me.data ?? null}>
      <Outlet />
    </MeContext>
  );
  // Once the user is known, each screen reports a lost connection for itself.
  return me.data ? (
    screen
  ) : (
    <main>
      <Loaded from={[me]}>{() => screen}</Loaded>
    </main>
  );
}

import { createRootRoute, createRoute, createRouter, lazyRouteComponent as lazy } from '@tanstack/react-router';
import { LogframeFrame, OrganisationFrame, OwnFrame } from './frame/frames.js';
import { NotFound } from './frame/not-found.js';
import { Root } from './frame/root.js';
import { SignedIn } from './frame/signed-in.js';
import { Failure, Loading } from './parts/states.js';
import { parseView, type View, viewAsSearch } from './parts/view.js';
import { AcceptInvitation } from './screens/getting-in/accept-invitation.js';
import { LogIn, Register } from './screens/getting-in/log-in.js';
import { ForgotPassword, ResetPassword } from './screens/getting-in/reset-password.js';
import { SingleSignOnReturn } from './screens/getting-in/single-sign-on.js';
import { Start } from './screens/getting-in/start.js';
import { Home } from './screens/home/home.js';

const root = createRootRoute({ component: Root, validateSearch: (view: View): View => view });
const inRoot = { getParentRoute: () => root };

const signedIn = createRoute({ ...inRoot, id: 'signed-in', component: SignedIn });
const inSession = { getParentRoute: () => signedIn };

const own = createRoute({ ...inSession, id: 'own', component: OwnFrame });
const inOwn = { getParentRoute: () => own };

const organisation = createRoute({ ...inSession, path: 'organisations/$organisationId', component: OrganisationFrame });
const inOrganisation = { getParentRoute: () => organisation };

const logframe = createRoute({ ...inSession, path: 'logframes/$logframeId', component: LogframeFrame });
const inLogframe = { getParentRoute: () => logframe };

const routeTree = root.addChildren([
  createRoute({ ...inRoot, path: 'login', component: LogIn }),
  createRoute({ ...inRoot, path: 'register', component: Register }),
  createRoute({ ...inRoot, path: 'forgot-password', component: ForgotPassword }),
  createRoute({ ...inRoot, path: 'reset-password', component: ResetPassword }),
  createRoute({ ...inRoot, path: 'accept-invitation', component: AcceptInvitation }),
  createRoute({ ...inRoot, path: 'single-sign-on', component: SingleSignOnReturn }),
  signedIn.addChildren([
    own.addChildren([
      createRoute({ ...inOwn, path: '/', component: Start }),
      createRoute({
        ...inOwn,
        path: 'account',
        component: lazy(() => import('./screens/account/account.js'), 'Account'),
      }),
      createRoute({
        ...inOwn,
        path: 'notifications',
        component: lazy(() => import('./screens/notifications/notifications.js'), 'Notifications'),
      }),
      createRoute({ ...inOwn, path: '$', component: NotFound }),
    ]),
    organisation.addChildren([
      createRoute({ ...inOrganisation, path: '/', component: Home }),
      createRoute({
        ...inOrganisation,
        path: 'import',
        component: lazy(() => import('./screens/import/import.js'), 'Import'),
      }),
      createRoute({
        ...inOrganisation,
        path: 'review',
        component: lazy(() => import('./screens/review/review.js'), 'OrganisationReview'),
      }),
      createRoute({
        ...inOrganisation,
        path: 'portfolio',
        component: lazy(() => import('./screens/portfolio/portfolio.js'), 'Portfolio'),
      }),
      createRoute({
        ...inOrganisation,
        path: 'settings',
        component: lazy(() => import('./screens/settings/organisation-settings.js'), 'OrganisationSettings'),
      }),
    ]),
    logframe.addChildren([
      createRoute({
        ...inLogframe,
        path: '/',
        component: lazy(() => import('./screens/tracking/tracking.js'), 'Tracking'),
      }),
      createRoute({
        ...inLogframe,
        path: 'indicators/$indicatorId',
        component: lazy(() => import('./screens/indicator/indicator.js'), 'Indicator'),
      }),
      createRoute({ ...inLogframe, path: 'enter', component: lazy(() => import('./screens/enter/enter.js'), 'Enter') }),
      createRoute({
        ...inLogframe,
        path: 'returned',
        component: lazy(() => import('./screens/returned/returned.js'), 'Returned'),
      }),
      createRoute({
        ...inLogframe,
        path: 'review',
        component: lazy(() => import('./screens/review/review.js'), 'LogframeReview'),
      }),
      createRoute({
        ...inLogframe,
        path: 'design',
        component: lazy(() => import('./screens/design/design.js'), 'Design'),
      }),
      createRoute({ ...inLogframe, path: 'notes', component: lazy(() => import('./screens/notes/notes.js'), 'Notes') }),
      createRoute({ ...inLogframe, path: 'work', component: lazy(() => import('./screens/work/work.js'), 'Work') }),
      createRoute({ ...inLogframe, path: 'money', component: lazy(() => import('./screens/money/money.js'), 'Money') }),
      createRoute({ ...inLogframe, path: 'share', component: lazy(() => import('./screens/share/share.js'), 'Share') }),
      createRoute({
        ...inLogframe,
        path: 'settings',
        component: lazy(() => import('./screens/settings/project-settings.js'), 'ProjectSettings'),
      }),
    ]),
  ]),
]);

export const router = createRouter({
  routeTree,
  basepath: '/app',
  parseSearch: parseView,
  stringifySearch: viewAsSearch,
  defaultPreload: 'intent',
  defaultPendingComponent: Loading,
  defaultPendingMinMs: 0,
  defaultNotFoundComponent: NotFound,
  // A reload, since the likeliest cause is a script that failed to load, or that an upgrade has replaced.
  defaultErrorComponent: ({ error }) => (
    <Failure lead="This screen could not be shown." error={error} retry={() => location.reload()} />
  ),
});

declare module '@tanstack/react-router' {
  interface Register {
    router: typeof router;
  }
}

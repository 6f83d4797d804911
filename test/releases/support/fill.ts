import { type Client, fileForm, succeeded } from '../../support/client.js';
import { query } from '../../support/database.js';
import { eventually } from '../../support/eventually.js';
import { ALL_ROLES, createFixture } from '../../support/fixtures.js';
import { actual, fileWith, indicator, inYear, target } from '../../support/iati.js';
import { emptyOrganisation, finished, importFile } from '../../support/importing.js';
import { linkIn, mailFor } from '../../support/mail.js';
import { operations } from '../../support/openapi.js';
import { logIn, newEmail, PASSWORD, signUp } from '../../support/people.js';
import { pathOf } from '../../support/requests.js';
import type { Fixture } from '../../support/resource.js';
import { Workspace, year } from '../../support/workspace.js';

// Fills a running demo through its API, until every table has rows.

const IATI_FILE = fileWith(indicator('Wells', inYear(2024, target(40), actual(30))));

const localPart = (link: string) => link.replace(/^https?:\/\/[^/]+/, '');

/** A path for each route that reads, with the day fixed where the response would depend on today. */
function readPaths(pathFor: (operation: any) => string | null) {
  return operations.flatMap((operation) => {
    const path = operation.method === 'GET' && /^\/api\/v1\/(?!auth)/.test(operation.path) && pathFor(operation);
    const search = Object.entries({ pageSize: '100', asOf: new Date().toISOString().slice(0, 10) }).filter(([wanted]) =>
      operation.parameters.some(({ name }: any) => name === wanted),
    );
    return path ? [`/api/v1${path}${search.length > 0 ? `?${new URLSearchParams(search)}` : ''}`] : [];
  });
}

/** The demo has what the fixtures lack: breakdowns, formulas, several currencies and figures under review. */
async function demoPaths(output: string, url: string, fixture: Fixture) {
  const [, email, password] = /email: +(\S+)\s+password: (\S+)/.exec(output)!;
  const admin = await logIn(email!, password, url);
  const { items } = await admin.read('/logframes');
  const { token } = await admin.create(`/organisations/${items[0].organisationId}/invitations`, {
    email: fixture.space.admin.email,
    role: 'admin',
  });
  await fixture.space.admin.create('/invitations/accept', { token });
  return items.flatMap(({ id: logframeId, projectId, organisationId }: any) => {
    const scope: Record<string, string> = { logframeId, projectId, organisationId };
    return readPaths(({ path }) => {
      const filled = path
        .replace('/api/v1', '')
        .replace(/\{(\w+)\}/g, (all: string, name: string) => scope[name] ?? all);
      return filled.includes('{') ? null : filled;
    });
  });
}

/** The audit log names a resource after its entity, so these paths hold those names to what they were. */
async function auditPaths({ space, people }: Fixture, databaseUrl: string) {
  // Using a refresh token twice is what puts a session in the log.
  const refresh = () => space.admin.post('/auth/refresh', { refreshToken: people.member!.refreshToken });
  await refresh().then(refresh);
  const records = await query('select distinct resource from audit_records', [], databaseUrl);
  return records.map(({ resource }) => `/api/v1${space.organisation}/audit?resource=${resource}&pageSize=1`);
}

/** An upload whose job has not run. It belongs to someone else, since it changes what they see once it does. */
async function leaveImportQueued(url: string, databaseUrl: string) {
  const user = await signUp('importer', url);
  const organisation = await emptyOrganisation(user);
  const sql = (text: string) => query(text, [], databaseUrl);
  await sql(`
    create function hold() returns trigger language plpgsql as $$ begin new.start_after = 'infinity'; return new; end $$;
    create trigger hold before insert on pgboss.job for each row execute function hold()`);
  const { id } = await user.create(`${organisation}/imports`, fileForm(IATI_FILE));
  await sql('drop function hold cascade');
  return { email: user.email, path: `${organisation}/imports/${id}` };
}

export const sendKeyedWrite = (admin: Client, organisation: string) =>
  admin.post(`${organisation}/programs`, { name: 'Retried' }, { 'idempotency-key': 'recorded' });

export const letHeldJobsRun = (databaseUrl: string) =>
  query(`update pgboss.job set start_after = now() where start_after = 'infinity'`, [], databaseUrl);

export async function fill(service: any, databaseUrl: string, provider: any) {
  const { url } = service;
  const fixture = await createFixture(await Workspace.create(await signUp('admin', url)), ALL_ROLES);
  const { admin, organisation, logframe } = fixture.space;
  await finished(admin, `${organisation}/imports/${fixture.ids.imports}`);
  await finished(admin, `${logframe}/imports/${fixture.ids['record-imports']}`);
  await admin.change(organisation, { iatiIdentifier: 'XM-EXAMPLE-1', iatiType: '22' });
  await fixture.space.addIndicator({ periods: [year(2024, 10)] });
  await admin.change(logframe, { lockedThrough: '2024-12-31' });
  await importFile(admin, organisation, IATI_FILE);
  await succeeded(sendKeyedWrite(admin, organisation));
  await succeeded(admin.delete(`${(await fixture.space.sibling()).logframe}?confirm=true`));
  await succeeded((await provider.signIn('recorded', { email: newEmail(), name: 'Signed on' })).finish());

  const { email } = fixture.people.viewer!;
  await admin.create('/auth/forgot-password', { email });
  const resetLink = await eventually(() =>
    mailFor(email, service.dataDir)
      .map((message) => linkIn(message))
      .find((link) => link?.includes('/reset-password')),
  );
  const invitation = await admin.create(`${organisation}/invitations`, { email: newEmail() });
  const shareLink = await admin.create(`${logframe}/share-links`, { name: 'Recorded' });
  const apiKey = await admin.create(`${organisation}/api-keys`, { name: 'Recorded', role: 'viewer' });

  return {
    login: { email: admin.email, password: PASSWORD },
    refreshToken: admin.refreshToken,
    apiKey: { token: apiKey.token as string, path: logframe },
    paths: [
      ...new Set<string>([
        ...['/', '/docs', '/openapi.json', '/metrics', '/health/ready', '/.well-known/jwks.json'],
        ...[resetLink, shareLink.url, `/accept-invitation?token=${invitation.token}`].map(localPart),
        ...readPaths((operation) => pathOf(operation, () => fixture)),
        ...(await auditPaths(fixture, databaseUrl)),
        ...(await demoPaths(service.output(), url, fixture)),
      ]),
      // Using a session changes this list.
    ].filter((path) => !path.startsWith('/api/v1/me/sign-ins')),
    queuedImport: await leaveImportQueued(url, databaseUrl),
  };
}

import { Client } from '../support/client.js';
import { ALL_ROLES, callOperation, createFixture, type Fixture, pathOf, validBodyFor } from '../support/fixtures.js';
import { apiDocument, operations } from '../support/openapi.js';
import { Workspace } from '../support/workspace.js';

const PUBLIC_ROUTES = [
  'GET /.well-known/jwks.json',
  'GET /api/v1/auth/sso/callback',
  'GET /api/v1/auth/sso/start',
  'GET /health',
  'GET /health/live',
  'GET /health/ready',
  'POST /api/v1/auth/forgot-password',
  'POST /api/v1/auth/login',
  'POST /api/v1/auth/refresh',
  'POST /api/v1/auth/register',
  'POST /api/v1/auth/reset-password',
];

/** The table of roles, written out apart from the code: the first rule that fits a route gives its lowest role. */
const LOWEST_ROLES: [route: RegExp, role: string][] = [
  [/\{organisationId\}\/(invitations|api-keys|audit|imports)/, 'admin'],
  [/\{projectId\}\/audit|\/share-links/, 'lead'],
  [/\/imports(?!\/template)/, 'collector'],
  [/^GET |\/leave$/, 'member'],
  [/\{organisationId\}|^DELETE .*\{projectId\}$|\{projectId\}\/restore/, 'admin'],
  [/\/(approve|return)$/, 'lead'],
  [/\/(entries|expenses|evidence|status-updates)/, 'collector'],
  [/./, 'lead'],
];

const RANKS = [...ALL_ROLES, 'admin'];
const BODIES = [undefined, { unknown: 1 }, '{"cut off', []];

const guarded = operations.filter(({ name }) => !PUBLIC_ROUTES.includes(name));
// Leaving really happens, so it goes last.
const scoped = guarded
  .filter(({ path }) => /\{(organisation|project|logframe)Id\}/.test(path))
  .sort((a, b) => Number(a.path.endsWith('/leave')) - Number(b.path.endsWith('/leave')));

let fixture: Fixture;
let outsider: Client;
let outsiderKey: Client;

beforeAll(async () => {
  fixture = await createFixture(await Workspace.create(), ALL_ROLES);
  const other = await Workspace.create();
  outsider = other.admin;
  outsiderKey = new Client(
    (await outsider.create(`${other.organisation}/api-keys`, { name: 'Key', role: 'admin' })).token,
  );
});

async function statusesFor(client: Client, operation: any) {
  const bodies = operation.method === 'GET' ? [undefined] : [validBodyFor(operation, fixture), ...BODIES];
  const answers = await Promise.all(
    bodies.map((body) =>
      callOperation(
        client,
        operation,
        pathOf(operation, () => fixture),
        body,
      ),
    ),
  );
  return [...new Set(answers.map(({ status }) => status))];
}

it('serves the document that is committed', async () => {
  expect(
    await (await fetch(`${process.env.TEST_SERVICE_URL}/openapi.json`)).text().then((text) => JSON.parse(text)),
  ).toEqual(apiDocument);
});

it('has no public route but those pinned here', () => {
  expect(
    operations
      .filter((operation) => !operation.security)
      .map(({ name }) => name)
      .sort(),
  ).toEqual(PUBLIC_ROUTES);
});

it.each(guarded)('$name is 401 with no token, whatever the body', async (operation) => {
  expect(await statusesFor(new Client(), operation)).toEqual([401]);
});

describe.each(scoped)('$name', (operation) => {
  const lowest = LOWEST_ROLES.find(([route]) => route.test(operation.name))![1];

  it('is 404 for another tenant and its keys, whatever the body', async () => {
    expect([await statusesFor(outsider, operation), await statusesFor(outsiderKey, operation)]).toEqual([[404], [404]]);
  });

  it(`is 403 below ${lowest}, whatever the body, and open from there`, async () => {
    expect(operation['x-access']).toBe(lowest);
    for (const role of RANKS.slice(0, RANKS.indexOf(lowest))) {
      expect([role, await statusesFor(fixture.people[role]!, operation)]).toEqual([role, [403]]);
    }
    const { status } = await callOperation(
      fixture.people[lowest]!,
      operation,
      pathOf(operation, () => fixture),
      { unknown: 1 },
    );
    expect([200, 204, 409, 412, 422]).toContain(status);
  });
});

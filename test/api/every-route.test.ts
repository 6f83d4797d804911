import { Client } from '../support/client.js';
import { ALL_ROLES, createFixture, RESOURCES } from '../support/fixtures.js';
import { apiDocument, operations } from '../support/openapi.js';
import { callOperation, pathOf, validBodyFor } from '../support/requests.js';
import type { Fixture, Resource } from '../support/resource.js';
import { Workspace } from '../support/workspace.js';

const PUBLIC_ROUTES = [
  'GET /.well-known/jwks.json',
  'GET /api/v1/auth/options',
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
  'POST /api/v1/invitations/preview',
];

type RoleRule = [route: RegExp, role: string];

function rulesOf({ name, under, editor, reader = 'member', actions = {} }: Resource): RoleRule[] {
  const collection = `\\{${under}Id\\}(/.*)?/${name}`;
  return [
    ...Object.entries(actions).map(([action, role]): RoleRule => [new RegExp(`${collection}/(.*/)?${action}$`), role]),
    [new RegExp(`^GET .*${collection}(/|$)`), reader],
    [new RegExp(`${collection}(/|$)`), editor],
  ];
}

/** The table of roles, written out apart from the code: the first rule that fits a route gives its lowest role. */
const LOWEST_ROLES: RoleRule[] = [
  [/\{organisationId\}\/(audit|imports)/, 'admin'],
  [/\{projectId\}\/audit/, 'lead'],
  [/\/imports(?!\/template)/, 'collector'],
  // A resource may lie under one that it needs, so the later ones are tried first.
  ...RESOURCES.toReversed().flatMap(rulesOf),
  [/^GET |\/leave$/, 'member'],
  [/\{organisationId\}|^DELETE .*\{projectId\}$|\{projectId\}\/restore/, 'admin'],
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
      .filter((operation) => operation.security.length === 0)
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

import { type ApiResponse, outcome, statusOf } from '../support/client.js';
import { query } from '../support/database.js';
import { createFixture, idFor, resourceReferredToBy } from '../support/fixtures.js';
import { bodySchemaOf, operations } from '../support/openapi.js';
import { signUp } from '../support/people.js';
import { callOperation, collectionOf, fieldsIn, pathOf, validBodyFor, withField } from '../support/requests.js';
import type { Fixture } from '../support/resource.js';
import { Workspace } from '../support/workspace.js';

// One admin has rights to three logframes: two in one organisation, and one in another.
let own: Fixture;
let sibling: Fixture;
let foreign: Fixture;

beforeAll(async () => {
  const space = await Workspace.create();
  [own, sibling, foreign] = await Promise.all([
    createFixture(space),
    space.sibling().then(createFixture),
    Workspace.create(space.admin).then(createFixture),
  ]);
});

const SCOPE = /\{(organisation|project|logframe)Id\}/;

/** These belong to the organisation, so those of a sibling project are rightly accepted. */
function isOrganisationWide(field: string) {
  const resource = resourceReferredToBy(field);
  if (field === 'sourceLogframeId' || resource?.name === 'members') return true;
  return resource?.under === 'organisation' && resource.name !== 'projects';
}

interface Crossing {
  name: string;
  operation: any;
  field: string;
  send: (from: Fixture) => Promise<ApiResponse>;
}

function crossingsOf(operation: any): Crossing[] {
  const path = () => pathOf(operation, () => own);
  const call = (to: string, body = validBodyFor(operation, own)) => callOperation(own.space.admin, operation, to, body);
  const crossing = (place: string, field: string, send: Crossing['send']) => ({
    name: `${operation.name}, ${field} in the ${place}`,
    operation,
    field,
    send,
  });
  const parameters = operation.parameters.filter(
    ({ name, schema }: any) => schema.format === 'uuid' && !operation.path.match(SCOPE)[0].includes(name),
  );
  return [
    ...parameters.map(({ name, in: place }: any) =>
      crossing(place, name, (from) =>
        call(
          place === 'path'
            ? pathOf(operation, (parameter) => (parameter === name ? from : own))
            : `${path()}?${name}=${idFor(name, from)}`,
        ),
      ),
    ),
    ...fieldsIn(bodySchemaOf(operation))
      .filter(({ schema }) => schema.format === 'uuid')
      .map(({ steps }) => {
        const field = steps.findLast((step) => typeof step === 'string')!;
        return crossing('body', field, (from) =>
          call(
            path(),
            withField(
              { ...validBodyFor(operation, own), ...(steps[0] === 'formula' && { formula: { operation: 'sum' } }) },
              steps,
              idFor(field, from, collectionOf(operation)),
            ),
          ),
        );
      }),
  ];
}

// A PUT replaces rows that the others need, so it goes last.
const scoped = operations
  .filter(({ path }) => SCOPE.test(path))
  .sort((a, b) => Number(a.method === 'PUT') - Number(b.method === 'PUT'));

it.each(scoped.flatMap(crossingsOf))('$name', async ({ operation, field, send }) => {
  const mayUseSibling = operation.path.includes('{organisationId}') || isOrganisationWide(field);
  for (const other of mayUseSibling ? [foreign] : [foreign, sibling])
    expect(await outcome(send(other))).toBe('404 not_found');
  expect([200, 201, 202, 409, 412, 422]).toContain(await statusOf(send(own)));
});

it('answers 404 when the list of all logframes is filtered by what is not yours', async () => {
  const stranger = await signUp();
  for (const filter of [`organisationId=${own.space.organisationId}`, `projectId=${own.space.projectId}`]) {
    expect(await outcome(stranger.get(`/logframes?${filter}`))).toBe('404 not_found');
    expect(await outcome(own.space.admin.get(`/logframes?${filter}`))).toBe('200');
    expect(await outcome(stranger.get(`/review-queue?${filter}`))).toBe('404 not_found');
  }
});

describe('PostgreSQL itself', () => {
  beforeAll(async () => (own = await createFixture(own.space)));
  it.each([
    ['results', 'parent_id', 'results'],
    ['indicators', 'result_id', 'results'],
    ['periods', 'indicator_id', 'indicators'],
    ['entries', 'indicator_id', 'indicators'],
    ['assumptions', 'result_id', 'results'],
    ['activities', 'result_id', 'results'],
    ['milestones', 'activity_id', 'activities'],
    ['evidence', 'entry_id', 'entries'],
    ['expenses', 'budget_line_id', 'budget-lines'],
  ])('refuses %s.%s across logframes', async (table, column, target) => {
    const link = (to: Fixture) =>
      query(`update ${table} set ${column} = $1 where id = $2 returning id`, [to.ids[target], own.ids[table]]);
    await expect(link(sibling)).rejects.toMatchObject({ code: '23503' });
    await expect(link(own)).resolves.toHaveLength(1);
  });

  it('refuses a program across organisations', async () => {
    const link = query('update projects set program_id = $1 where id = $2', [
      foreign.ids.programs,
      own.space.projectId,
    ]);
    await expect(link).rejects.toMatchObject({ code: '23503' });
  });
});

import fc from 'fast-check';
import { type ApiResponse, statusOf } from '../support/client.js';
import { createFixture } from '../support/fixtures.js';
import { bodySchemaOf, operations } from '../support/openapi.js';
import { signUp } from '../support/people.js';
import { callOperation, fieldsIn, pathOf, validBodyFor, withField } from '../support/requests.js';
import type { Fixture } from '../support/resource.js';
import { Workspace } from '../support/workspace.js';

// Every field and parameter of every route gets NUL, the extremes of its own type, and a seeded draw from the rest.
// HOSTILE_INPUT=all sends everything to everything, which takes a few minutes.
const SEED = 20_261_220;
const DRAWS = 2;

const ODD: unknown[] = [
  null,
  true,
  0,
  -1,
  0.5,
  1e308,
  2 ** 53,
  '',
  ' ',
  '1',
  'true',
  [],
  [[]],
  [null],
  [{}],
  ['a', 'a'],
  {},
  { $ne: null },
  { constructor: 1 },
  { '': '' },
  '\ud800',
  '\u202e\ufeff\uffff',
  'İß😀e\u0301',
  "' or 1=1 --",
  '?',
  '$1 %s \\',
  '<img src=x>',
  '../..',
  'constructor',
  '\r\nx: y',
  'x'.repeat(60_000),
  '2021-02-30',
  '0000-00-00',
  '00000000-0000-0000-0000-000000000000',
];

function extremesOf({ type, format, minimum, maximum, maxLength = 10, enum: values }: any): unknown[] {
  if (values) return [values.at(-1)];
  if (type === 'number' || type === 'integer') return [minimum, maximum, 1e-30, maximum * 2];
  if (format === 'date') return ['1000-01-01', '9999-12-31'];
  if (format === 'date-time') return ['1000-01-01T00:00:00+23:59', '9999-12-31T23:59:59-23:59', '2999-01-01T99:99:99Z'];
  if (format === 'decimal') return ['999999999999999.99', '-0.000000001', '1e999'];
  // Random letters do not compress, which is what an index needs to overflow.
  return type === 'string' && !format
    ? [
        fc.sample(
          fc.string({
            unit: fc.integer({ min: 0x4e00, max: 0x9fff }).map(String.fromCharCode),
            minLength: Math.min(maxLength, 3000),
            maxLength,
          }),
          { seed: SEED, numRuns: 1 },
        )[0],
      ]
    : [];
}

let draw = 0;

function valuesFor(schema: any): unknown[] {
  const options = { seed: SEED + draw++, numRuns: DRAWS };
  const drawn = fc.sample(
    fc.oneof({ arbitrary: fc.constantFrom(...ODD), weight: 4 }, fc.jsonValue({ maxDepth: 2, stringUnit: 'binary' })),
    options,
  );
  return ['a\0', ...extremesOf(schema), ...drawn, ...(process.env.HOSTILE_INPUT === 'all' ? ODD : [])];
}

const asText = (value: unknown) =>
  encodeURIComponent((typeof value === 'string' ? value : JSON.stringify(value)).slice(0, 1500).toWellFormed());

function requestsFor(operation: any, fixture: Fixture): [label: string, send: () => Promise<ApiResponse>][] {
  const [path, body, { admin }] = [pathOf(operation, () => fixture), validBodyFor(operation, fixture), fixture.space];
  const withParameter = ({ name, in: place }: any, value: unknown) => {
    if (place === 'header')
      return admin.send(operation.method, `${path}?unknown`, body, { 'if-match': '"0"', [name]: asText(value) });
    if (place === 'query') return callOperation(admin, operation, `${path}?${name}=${asText(value)}`, body);
    return callOperation(
      admin,
      operation,
      pathOf({ path: operation.path.replace(`{${name}}`, () => `x${asText(value)}`) }, () => fixture),
      body,
    );
  };
  const targets = [
    ...operation.parameters.map((parameter: any) => ({
      name: parameter.name,
      schema: parameter.schema,
      send: (value: unknown) => withParameter(parameter, value),
    })),
    ...(body ? [{ steps: [], schema: {} }, ...fieldsIn(bodySchemaOf(operation))] : []).map(({ steps, schema }) => ({
      name: steps.join('.'),
      schema,
      send: (value: unknown) => callOperation(admin, operation, path, withField(body, steps, value)),
    })),
  ];
  // Ids in paths, paging and the two headers go through the same code on every route, so two values each will do.
  const isShared = (name: string) =>
    process.env.HOSTILE_INPUT !== 'all' &&
    (operation.path.includes(`{${name}}`) || /^(If-Match|Idempotency-Key|page|pageSize)$/.test(name));
  return targets.flatMap(({ name, schema, send }) =>
    valuesFor(schema)
      .slice(0, isShared(name) ? 2 : undefined)
      .map((value): [string, () => Promise<ApiResponse>] => [
        `${operation.name} ${name}=${asText(value).slice(0, 60)}`,
        () => send(value),
      ]),
  );
}

const api = operations.filter(({ path }) => path.startsWith('/api/'));
// Writes come first, so that the reads meet whatever odd values were accepted. What ends the caller's access comes last.
const rank = ({ method, path }: any) =>
  /logout|\/me\/(sign-ins|password|close)$/.test(path) ? 2 : Number(method === 'GET');

/** An odd value that these accept, such as a lock until the year 9999, would keep the others from reaching their code. */
const SPOILS_THE_FIXTURE =
  /^(Account|Single sign-on|Organisation|Project|Logframes|Results|Indicator|Periods|Dimensions)/;

let shared: Fixture;
beforeAll(async () => (shared = await createFixture(await Workspace.create())));

// Progress, exports and the like come last, and so meet the odd entries and expenses.
const onlyReads = (group: any[]) => Number(group.every(({ method }) => method === 'GET'));
const groups = [...Map.groupBy(api, ({ tags }) => tags[0])].sort(([, a], [, b]) => onlyReads(a) - onlyReads(b));

it.each(groups)(
  'never gives a 500 under %s',
  async (tag, group) => {
    const fixture = SPOILS_THE_FIXTURE.test(tag) ? await createFixture(await Workspace.create()) : shared;
    const failures: string[] = [];
    for (const operation of group.sort((a, b) => rank(a) - rank(b))) {
      if (rank(operation) === 2) fixture.space = Object.assign(fixture.space, { admin: await signUp() });
      const pending = requestsFor(operation, fixture).values();
      const sendInTurn = async () => {
        for (const [label, send] of pending) if ((await statusOf(send())) >= 500) failures.push(label);
      };
      await Promise.all([sendInTurn(), sendInTurn(), sendInTurn()]);
    }
    expect(failures).toEqual([]);
  },
  600_000,
);

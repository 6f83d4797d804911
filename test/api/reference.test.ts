import { createRequire } from 'node:module';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { Client, outcome, succeeded } from '../support/client.js';
import { createFixture, idFor } from '../support/fixtures.js';
import { apiDocument, operations } from '../support/openapi.js';
import { newEmail } from '../support/people.js';
import { collectionOf, pathOf } from '../support/requests.js';
import type { Fixture } from '../support/resource.js';
import { Workspace } from '../support/workspace.js';

// Each test collects what is missing as sentences, so that a failure says what to add. After adding it, run
// `npm run openapi`.

const swaggerUi = createRequire(import.meta.url)('swagger-ui-dist/swagger-ui-bundle.js');
const { sampleFromSchema } = swaggerUi.plugins.JSONSchema5Samples({ getSystem: () => ({}) }).fn;

const distinct = (faults: string[]) => [...new Set(faults)];

const follow = (reference: string) =>
  reference
    .split('/')
    .slice(1)
    .reduce((parent, key) => parent[key], apiDocument);

/** A schema with its references and `allOf` merged in, as Swagger UI does. `title` keeps the name of the DTO. */
function expand({ $ref, allOf = [], properties = {}, items, ...own }: any): any {
  const base = $ref ? { ...expand(follow($ref)), title: $ref.split('/').at(-1) } : allOf[0] && expand(allOf[0]);
  const fields = { ...base?.properties };
  for (const [name, field] of Object.entries(properties)) fields[name] = { ...fields[name], ...expand(field) };
  return {
    ...base,
    ...own,
    ...(Object.keys(fields).length > 0 && { properties: fields }),
    ...(items && { items: expand(items) }),
  };
}

const writtenExamples = ({ example, examples = {} }: any): any[] =>
  example === undefined ? Object.values<any>(examples).map(({ value }) => value) : [example];

/** Every request body and response that Swagger UI shows an example of. */
const bodies = operations.flatMap(({ name, requestBody, responses }) =>
  Object.entries<any>({ request: requestBody ?? {}, ...responses }).flatMap(([part, body]) =>
    Object.values<any>((body.$ref ? follow(body.$ref) : body).content ?? {})
      .filter(({ schema }) => schema.format !== 'binary')
      .map((media) => ({
        where: body.$ref ?? `${name} (${part})`,
        schema: expand(media.schema),
        written: writtenExamples(media),
      })),
  ),
);

describe('tags', () => {
  const names: string[] = apiDocument.tags.map(({ name }: any) => name);

  it('are each described once', () => {
    const faults = operations.flatMap(({ tags: [tag] }) => {
      const count = names.filter((name) => name === tag).length;
      if (count === 0) return `Put @ApiTag('${tag}', 'What it is for.') on its controller, in place of @ApiTags.`;
      return count > 1 ? `Several controllers describe the tag "${tag}". Keep the description on one.` : [];
    });
    expect(distinct(faults)).toEqual([]);
  });

  it('stand in the order of use', () => {
    const steps = ['Account', 'Organisations', 'Projects', 'Logframes', 'Indicators', 'Entries', 'Review', 'Progress'];
    const faults = steps
      .slice(1)
      .flatMap((step, index) =>
        names.indexOf(step) > names.indexOf(steps[index]!)
          ? []
          : `"${step}" must follow "${steps[index]}". Tags follow the order of the modules' imports and controllers.`,
      );
    if (names[0] !== 'Account') faults.push(`"${names[0]}" comes before "Account". Register its module later.`);
    if (names.slice(-2).join() !== 'Audit log,Health')
      faults.push('"Audit log" and "Health" must come last. Give no other @ApiTag a rank as high as theirs.');
    expect(faults).toEqual([]);
  });
});

describe('descriptions', () => {
  it('say who may call each route', () => {
    const faults = operations.flatMap(({ name, description = '', 'x-access': lowest }) => {
      const access = /\*\*Who may call it:\*\* (.*)/.exec(description)?.[1] ?? '';
      const expected = { public: 'no token', 'signed-in': 'logged in', member: 'Any member' }[lowest as string];
      return access.includes(expected ?? '`admin`')
        ? []
        : `${name} does not say who may call it. Guard it with @Allow, @SignedIn or @Public.`;
    });
    expect(faults).toEqual([]);
  });

  it.each([
    ['Entries_create', 'A `collector` or `lead` of the project, or an `admin` of the organisation. An API key with'],
    ['Projects_trash', 'An `admin` of the organisation. An API key with'],
    ['ApiKeys_create', 'An `admin` of the organisation. API keys are refused.'],
    ['Projects_list', 'Any member of the organisation. Any of its API keys'],
    ['Projects_get', 'Any member of the organisation or, if the project is private, only its team'],
    ['Users_get', 'Anyone who is logged in. API keys are refused.'],
  ])('word the access to %s from its guard', (id, words) => {
    expect(operations.find(({ operationId }) => operationId === id).description).toContain(words);
  });

  it('name only failures that the route has a response for', () => {
    const faults = operations.flatMap(({ name, description = '', responses }) =>
      Array.from<string[]>(description.matchAll(/^- (\d{3}) `(\w+)`/gm))
        .filter(([, status]) => !responses[status!])
        .map(([, status, code]) => `${name} has no ${status} response. Add @ApiProblemResponse('${code}', '...').`),
    );
    expect(faults).toEqual([]);
  });
});

/** The fields for which Swagger UI would make up a number or a text. */
function leftToFiller(schema: any, where: string): string[] {
  if (schema.example !== undefined || schema.default !== undefined || schema.enum) return [];
  if (schema.type === 'boolean' || schema.format === 'binary') return [];
  if (schema.items) return leftToFiller(schema.items, where);
  if (!schema.properties) return [where];
  return Object.entries(schema.properties).flatMap(([name, field]) =>
    leftToFiller(field, `${schema.title ?? where}.${name}`),
  );
}

/** The same for a body that was built from the fields' examples, which holds "string" where one had none. */
function placeholdersIn(value: unknown, where: string): string[] {
  if (typeof value !== 'object' || value === null) return value === 'string' ? [where] : [];
  return Object.entries(value).flatMap(([name, field]) => placeholdersIn(field, `${where}.${name}`));
}

/** What Swagger UI shows for a schema, less the blank fields of a form, which the service takes as absent. */
const sampleOf = (schema: any) =>
  JSON.parse(
    JSON.stringify(sampleFromSchema(structuredClone(schema)), (_, value) => (value === '' ? undefined : value)),
  );

describe('examples', () => {
  it('leave no number or text for Swagger UI to make up', () => {
    const fields = bodies.flatMap(({ where, schema, written }) =>
      written.length > 0
        ? written.flatMap((example) => placeholdersIn(example, schema.title ?? where))
        : leftToFiller(schema, where),
    );
    expect(distinct(fields).map((field) => `Add { example: ... } to the decorator of ${field}.`)).toEqual([]);
  });

  it('fit their schemas, as Swagger UI shows them', () => {
    const ajv = addFormats(new Ajv({ strict: false, validateSchema: false, allErrors: true }));
    ajv.addFormat('decimal', /^-?\d+(\.\d+)?$/);
    const components = { schemas: apiDocument.components.schemas };
    const validators = new Map<string, any>();
    const faults = bodies.flatMap(({ where, schema, written }) => {
      const key = JSON.stringify(schema);
      const validate = validators.get(key) ?? validators.set(key, ajv.compile({ ...schema, components })).get(key);
      return (written.length > 0 ? written : [sampleOf(schema)]).flatMap((example) =>
        validate(example) ? [] : `Correct the example of ${schema.title ?? where}: ${ajv.errorsText(validate.errors)}.`,
      );
    });
    expect(distinct(faults)).toEqual([]);
  });

  it('do not prefill the filters of a list', () => {
    const faults = operations.flatMap(({ name, parameters }) =>
      parameters
        .filter(({ in: place, example, schema }: any) => place === 'query' && (example ?? schema.example) != null)
        .map((filter: any) => `Swagger UI would always send ${filter.name} to ${name}. Remove its example.`),
    );
    expect(faults).toEqual([]);
  });
});

describe('the service accepts', () => {
  const examplesOf = (operation: any) => writtenExamples(operation.requestBody?.content['application/json'] ?? {});
  const exampleOf = (id: string) => examplesOf(operations.find(({ operationId }) => operationId === id))[0];

  function withIds(value: any, fixture: Fixture, collection: string, field = ''): any {
    if (Array.isArray(value)) return value.map((item) => withIds(item, fixture, collection, field));
    if (typeof value === 'string' && /^[0-9a-f-]{36}$/.test(value)) return idFor(field, fixture, collection);
    if (typeof value !== 'object' || value === null) return value;
    return Object.fromEntries(
      Object.entries(value).map(([name, inner]) => [name, withIds(inner, fixture, collection, name)]),
    );
  }

  it.each(['POST', 'PATCH', 'PUT'])(
    'every example of a %s in an organisation, once its ids are filled in',
    async (method) => {
      const fixture = await createFixture(await Workspace.create());
      const scoped = operations.filter(({ path }) => /\{(organisation|project|logframe)Id\}/.test(path));
      const faults: string[] = [];
      for (const operation of scoped.filter((each) => each.method === method)) {
        for (const example of examplesOf(operation)) {
          const path = pathOf(operation, () => fixture);
          const sent = withIds(example, fixture, collectionOf(operation));
          const { status, body } = await fixture.space.admin.send(method, path, sent);
          // The fixture has one of everything, so a valid body may find its like already there.
          if (status >= 300 && body.code !== 'already_exists')
            faults.push(`Correct the examples on the fields of ${operation.name}: ${body.detail}`);
        }
      }
      expect(faults).toEqual([]);
    },
  );

  it('the first calls of the introduction, which give the progress that it promises', async () => {
    const email = newEmail();
    await new Client().create('/auth/register', { ...exampleOf('Users_register'), email });
    const { accessToken } = await new Client().create('/auth/login', { ...exampleOf('SignIns_login'), email });
    const me = new Client(accessToken);
    const create = async (path: string, id: string, ids = {}) =>
      (await me.create(path, { ...exampleOf(id), ...ids })).id;

    const organisationId = await create('/organisations', 'Organisations_create');
    const projectId = await create(`/organisations/${organisationId}/projects`, 'Projects_create');
    const logframe = `/logframes/${await create(`/projects/${projectId}/logframes`, 'Logframes_create')}`;
    const resultId = await create(`${logframe}/results`, 'Results_create');
    const indicatorId = await create(`${logframe}/indicators`, 'Indicators_create', { resultId });
    await succeeded(me.put(`${logframe}/indicators/${indicatorId}/periods`, exampleOf('Periods_set')));
    await create(`${logframe}/entries`, 'Entries_create', { indicatorId });

    const { indicators } = await me.read(`${logframe}/progress?asOf=2026-03-31`);
    expect(indicators[0].toDate).toMatchObject({ actual: 200, target: 250, percent: 80 });
    expect(await outcome(me.patch('/me', exampleOf('Users_update')))).toBe('200');
    expect(await outcome(me.post('/me/password', exampleOf('Passwords_change')))).toBe('200');
  });
});

import { randomUUID } from 'node:crypto';
import { type Client, fileForm } from './client.js';
import { resolveSchema } from './openapi.js';
import { newEmail, type TestUser } from './people.js';
import { type Workspace, year } from './workspace.js';

// One of every resource, and a valid body for making another. A new resource is added here, and the tests that walk
// the OpenAPI document then cover it; they fail until it is.

export interface Resource {
  /** The last segment of its collection's path. */
  name: string;
  collection: (fixture: Fixture) => string;
  /** Where an item is addressed, if not under the collection. */
  items?: string;
  body: (fixture: Fixture) => object | Promise<object>;
  change: object;
  /** The lowest role that may write it. */
  editor: string;
}

export interface Fixture {
  space: Workspace;
  people: Record<string, TestUser>;
  /** By the name of the collection. */
  ids: Record<string, string>;
}

let nextYear = 2100;

const inOrganisation = (
  name: string,
  body: Resource['body'],
  change: object = { name: `Changed ${name}` },
): Resource => ({
  name,
  body,
  change,
  editor: 'admin',
  collection: ({ space }) => `${space.organisation}/${name}`,
});

const inLogframe = (
  name: string,
  editor: string,
  body: Resource['body'],
  change: object = { name: 'Changed' },
): Resource => ({
  name,
  body,
  change,
  editor,
  collection: ({ space }) => `${space.logframe}/${name}`,
});

export const RESOURCES: Resource[] = [
  inOrganisation('programs', () => ({ name: 'Program' })),
  inOrganisation('dimensions', () => ({ name: randomUUID(), categories: ['A'] }), { categories: ['A', 'B'] }),
  inOrganisation('invitations', () => ({ email: newEmail(), role: 'member' }), { role: 'admin' }),
  inOrganisation('api-keys', () => ({ name: 'Key', role: 'viewer' })),
  { ...inOrganisation('projects', () => ({ name: 'Project' })), items: '/projects' },
  {
    name: 'members',
    editor: 'lead',
    collection: ({ space }) => `${space.project}/members`,
    body: async ({ space }) => ({ userId: (await space.addPerson('member')).id, role: 'viewer' }),
    change: { role: 'collector' },
  },
  {
    ...inLogframe('logframes', 'lead', () => ({ name: 'Logframe', currency: 'USD' })),
    collection: ({ space }) => `${space.project}/logframes`,
    items: '/logframes',
  },
  inLogframe('results', 'lead', ({ space }) => ({ name: 'Outcome', level: 'outcome', parentId: space.resultId })),
  inLogframe('indicators', 'lead', ({ space }) => ({ name: 'Indicator', measure: 'number', resultId: space.resultId })),
  {
    ...inLogframe('periods', 'lead', () => year(nextYear++, 10), { target: 0 }),
    collection: ({ space, ids }) => `${space.logframe}/indicators/${ids.indicators}/periods`,
  },
  inLogframe('entries', 'collector', ({ ids }) => ({ indicatorId: ids.indicators, date: '2025-03-01', value: 4 }), {
    value: 0,
  }),
  inOrganisation('library-indicators', () => ({ name: 'Standard', measure: 'number' })),
  inLogframe('assumptions', 'lead', ({ space }) => ({ resultId: space.resultId, description: 'Rain falls' }), {
    risk: 'high',
  }),
  inLogframe('learning-notes', 'lead', ({ space }) => ({ resultId: space.resultId, finding: 'It rained' }), {
    decision: 'Build roofs',
  }),
  inLogframe('activities', 'lead', ({ space }) => ({
    resultId: space.resultId,
    name: 'Activity',
    resources: [{ kind: 'person', name: 'Driver', days: 2 }],
  })),
  inLogframe('milestones', 'lead', ({ ids }) => ({
    activityId: ids.activities,
    name: 'Milestone',
    dueOn: '2025-01-01',
  })),
  inLogframe('status-updates', 'collector', ({ ids }) => ({ activityId: ids.activities, status: 'delayed' }), {
    percentComplete: 0,
  }),
  inLogframe('budget-lines', 'lead', ({ ids }) => ({ activityId: ids.activities, name: 'Line', amount: '10.00' })),
  inLogframe(
    'expenses',
    'collector',
    ({ ids }) => ({ budgetLineId: ids['budget-lines'], date: '2025-03-01', amount: '1.50' }),
    { reference: 'INV-1' },
  ),
  inLogframe('evidence', 'collector', ({ ids }) => ({ entryId: ids.entries, url: 'https://example.org/photo' })),
  inLogframe('share-links', 'lead', () => ({ name: 'For the donor' }), { includeBudget: false }),
];

export const PDF = '%PDF-1.7\n%%EOF';

export async function createFixture(space: Workspace, roles: string[] = []): Promise<Fixture> {
  const { admin } = space;
  const fixture: Fixture = { space, people: { admin }, ids: {} };
  for (const role of roles) fixture.people[role] = await space.addPerson(role);
  for (const { name, collection, body, editor } of RESOURCES) {
    fixture.ids[name] = (await (fixture.people[editor] ?? admin).create(collection(fixture), await body(fixture))).id;
  }
  fixture.ids.imports = (await admin.create(`${space.organisation}/imports`, fileForm(''))).id;
  fixture.ids['record-imports'] = (await admin.create(`${space.logframe}/imports`, fileForm(''))).id;
  fixture.ids.audit = (await admin.read(`${space.organisation}/audit`)).items[0].id;
  fixture.ids['sign-ins'] = (await admin.read('/me/sign-ins')).items[0].id;
  fixture.ids.evidence = (
    await admin.create(`${space.logframe}/evidence/files`, fileForm(PDF, { entryId: fixture.ids.entries }))
  ).id;
  fixture.ids.identities = fixture.ids.notifications = randomUUID();
  return fixture;
}

export const ALL_ROLES = ['member', 'viewer', 'collector', 'lead'];

/** The id that a field, a filter or a path parameter of this name takes. `collection` says what a bare `id` is. */
export function idFor(name: string, { space, ids }: Fixture, collection = '') {
  const { organisationId, projectId, logframeId } = space;
  const known: Record<string, string | undefined> = {
    organisationId,
    projectId,
    logframeId,
    id: ids[collection],
    ids: ids[collection],
    sourceLogframeId: logframeId,
    leadId: ids.members,
    indicatorIds: ids.indicators,
    libraryIndicatorId: ids['library-indicators'],
    activityId: ids.activities,
    budgetLineId: ids['budget-lines'],
    entryId: ids.entries,
    expenseId: ids.expenses,
    parentId: space.resultId,
    resultId: space.resultId,
    resourceId: ids.results,
    userId: ids.members,
    programId: ids.programs,
    indicatorId: ids.indicators,
    apiKeyId: ids['api-keys'],
  };
  if (!known[name]) throw new Error(`test/support/fixtures.ts has no id for "${name}" ${collection}`);
  return known[name];
}

/** The path of an operation, with each id taken from the fixture that `fixtureFor` picks. */
export const pathOf = (operation: any, fixtureFor: (parameter: string) => Fixture): string =>
  operation.path
    .replace('/api/v1', '')
    .replace(
      /([\w-]+)\/\{(\w+)\}/g,
      (_: string, collection: string, name: string) =>
        `${collection}/${idFor(name, fixtureFor(name), collection === 'imports' && operation.path.includes('{logframeId}') ? 'record-imports' : collection)}`,
    );

/** The collection that a bulk route such as `.../entries/approve` works on. */
export const collectionOf = (operation: any): string => operation.path.split('/').at(-2);

function sampleOf(reference: any, name: string, fixture: Fixture, collection: string): unknown {
  const schema = resolveSchema(reference);
  if (schema.format === 'uuid') return idFor(name, fixture, collection);
  if (schema.type === 'array' && !schema.example) return [sampleOf(schema.items, name, fixture, collection)];
  if (!schema.properties) return schema.example ?? schema.enum?.[0] ?? 'Sample';
  const needed = Object.keys(schema.properties).filter(
    (field) => schema.required?.includes(field) || ['value', 'entryId'].includes(field),
  );
  return Object.fromEntries(
    needed.map((field) => [field, sampleOf(schema.properties[field], field, fixture, collection)]),
  );
}

/** A body that the operation accepts, made from the examples in the document. */
export function validBodyFor(operation: any, fixture: Fixture): any {
  const content: any = Object.values(operation.requestBody?.content ?? {})[0];
  return (
    content &&
    structuredClone(
      Object.values<any>(content.examples ?? {})[0]?.value ??
        sampleOf(content.schema, '', fixture, collectionOf(operation)),
    )
  );
}

/** Sends a body the way the operation takes it. A DELETE gets a stale `If-Match`, so that it finds but keeps its row. */
export function callOperation(client: Client, operation: any, path: string, body?: any) {
  const isForm = operation.requestBody?.content['multipart/form-data'] && typeof body === 'object' && body !== null;
  const { file, ...fields } = isForm ? body : { file: null };
  const payload = isForm ? fileForm(file === 'Sample' ? PDF : String(file), fields) : body;
  return client.send(
    operation.method,
    path,
    operation.method === 'GET' ? undefined : payload,
    operation.method === 'DELETE' ? { 'if-match': '"0"' } : {},
  );
}

/** Every field of a body, nested ones too, as its steps from the top and its schema. */
export function fieldsIn(
  reference: any,
  steps: (string | number)[] = [],
): { steps: (string | number)[]; schema: any }[] {
  const schema = resolveSchema(reference);
  if (!schema) return [];
  const below = schema.items
    ? fieldsIn(schema.items, [...steps, 0])
    : Object.entries(schema.properties ?? {}).flatMap(([name, field]) => fieldsIn(field, [...steps, name]));
  return steps.length > 0 ? [{ steps, schema }, ...below] : below;
}

export function withField(body: any, [step, ...rest]: (string | number)[], value: unknown): any {
  if (step === undefined) return value;
  return Object.assign(typeof step === 'number' ? [...(body ?? [])] : { ...body }, {
    [step]: withField(body?.[step], rest, value),
  });
}

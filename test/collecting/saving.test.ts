import { outcome } from '../support/client.js';
import type { TestUser } from '../support/people.js';
import { quarters, Workspace } from '../support/workspace.js';

let space: Workspace;
let collector: TestUser;
let figure: any;

const save = (entries: object[], who = collector) => who.post(`${space.logframe}/entries/save`, { entries });
const stored = async () =>
  (await space.admin.read(`${space.logframe}/entries?indicatorId=${figure.indicatorId}&sort=value`)).items;

beforeAll(async () => {
  space = await Workspace.create();
  collector = await space.addPerson('collector');
});

beforeEach(async () => {
  const indicatorId = await space.addIndicator({ periods: quarters(2025, 10) });
  const { periods } = await space.progressOf(indicatorId);
  figure = { indicatorId, periodId: periods[0].id, date: '2025-03-31' };
});

it('records and changes in one write, and submits what was returned again', async () => {
  const [first] = (await save([{ ...figure, site: 'North', value: 1, comment: 'Kept' }])).body.entries;
  const { id, version } = await space.admin.create(`${space.logframe}/entries/${first.id}/return`, { reason: 'Low' });
  const { body } = await save([
    { ...figure, site: 'South', value: 5 },
    { ...figure, id, version, value: 4 },
  ]);
  expect(body.entries).toMatchObject([
    { site: 'South', value: 5, status: 'submitted' },
    { id, site: 'North', value: 4, comment: 'Kept', status: 'submitted', version: version + 1 },
  ]);
});

it('stores nothing if one item is invalid', async () => {
  const [{ id }] = (await save([{ ...figure, value: 1 }])).body.entries;
  const items = [
    { ...figure, id, value: 2 },
    { ...figure, site: 'South', numerator: 1 },
  ];
  expect(await outcome(save(items))).toBe('422 entries[1].numerator');
  expect(await outcome(save([items[0]!, items[0]!]))).toBe('422 entries[1].id');
  expect(await stored()).toMatchObject([{ value: 1 }]);
});

it('refuses a second figure for one period and site, and a change to what has changed since', async () => {
  const [{ id, version }] = (await save([{ ...figure, site: 'North', value: 1 }])).body.entries;
  await space.admin.change(`${space.logframe}/entries/${id}`, { value: 2 });
  const items = [
    { ...figure, site: ' north', value: 3 },
    { ...figure, site: 'South', value: 4 },
    { ...figure, site: 'South', value: 5 },
    { ...figure, id, version, value: 6 },
  ];
  expect(await outcome(save(items))).toBe('412 entries[0].periodId,entries[2].periodId,entries[3].version');
  expect(await stored()).toMatchObject([{ value: 2 }]);
});

it("lets a lead change another's entry, and not a collector", async () => {
  const [{ id }] = (await save([{ ...figure, value: 1 }])).body.entries;
  expect(await outcome(save([{ ...figure, id, value: 2 }], await space.addPerson('collector')))).toBe('403 forbidden');
  expect(await outcome(save([{ ...figure, id, value: 3 }], await space.addPerson('lead')))).toBe('200');
});

it('approves and returns only the versions that the reviewer saw', async () => {
  const [{ id, version }] = (await save([{ ...figure, value: 1 }])).body.entries;
  await save([{ ...figure, id, value: 1000 }]);
  const decide = (how: string, body: object) =>
    outcome(space.admin.post(`${space.logframe}/entries/${how}`, { ids: [id], ...body }));
  expect(await decide('approve', { versions: [version] })).toBe('412 stale_version');
  expect(await decide('return', { versions: [version], reason: 'Low' })).toBe('412 stale_version');
  expect(await decide('approve', { versions: [] })).toBe('422 versions');
  expect(await decide('approve', { versions: [version + 1] })).toBe('200');
});

it('refuses a closed period', async () => {
  const [{ id }] = (await save([{ ...figure, value: 1 }])).body.entries;
  await space.admin.change(space.logframe, { lockedThrough: '2025-03-31' });
  expect(await outcome(save([{ ...figure, id, value: 2 }]))).toBe('409 locked');
});

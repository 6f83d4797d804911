import { outcome } from '../support/client.js';
import { storedState } from '../support/importing.js';
import { Workspace, year } from '../support/workspace.js';

const FIRST_HALF = { start: '2025-01-01', end: '2025-06-30' };
const SECOND_HALF = { start: '2025-07-01', end: '2025-12-31' };

let space: Workspace;
let entries: string;
let indicatorId: string;
let periodIds: { firstHalf: string; year: string; foreign: string };

async function periodId(indicator: string, { start, end }: typeof FIRST_HALF) {
  const { items } = await space.admin.read(`${space.logframe}/indicators/${indicator}/periods`);
  return items.find((period: any) => period.start === start && period.end === end).id;
}

beforeEach(async () => {
  space = await Workspace.create(space?.admin);
  entries = `${space.logframe}/entries`;
  indicatorId = await space.addIndicator({ periods: [FIRST_HALF, SECOND_HALF, year(2025)] });
  periodIds = {
    firstHalf: await periodId(indicatorId, FIRST_HALF),
    year: await periodId(indicatorId, year(2025)),
    foreign: await periodId(await space.addIndicator({ periods: [year(2025)] }), year(2025)),
  };
});

const entry = (fields: object) => ({ indicatorId, date: '2025-03-01', ...fields });
const actual = async (asOf = '2026-01-01') => (await space.progressOf(indicatorId, `asOf=${asOf}`)).overall.actual;

it('refuses the same faults alone, in a batch and in a change, and stores nothing', async () => {
  const { admin } = space;
  const { id } = await admin.create(entries, entry({ value: 1 }));
  const before = await storedState(space.organisation);
  const faults: [string, object][] = [
    ['nil', { nil: true, value: 0 }],
    ['nil', { nil: true, value: null, denominator: 5 }],
    ['nil', { nil: true, value: null, breakdown: [{ categories: { Sex: 'Male' }, value: 0 }] }],
    ['nil', { nil: null, value: 1 }],
    ['value', { nil: false, value: null }],
    ['periodId', { value: 1, periodId: periodIds.foreign }],
    ['date', { value: 1, periodId: periodIds.firstHalf, date: '2025-07-01' }],
    ['date', { value: 1, periodId: periodIds.year, date: '2024-12-31' }],
  ];
  for (const [field, fields] of faults) {
    expect([
      await outcome(admin.post(entries, entry(fields))),
      await outcome(admin.post(`${entries}/batch`, { entries: [entry({ value: 2 }), entry(fields)] })),
      await outcome(admin.patch(`${entries}/${id}`, fields)),
    ]).toEqual([`422 ${field}`, `422 entries[1].${field}`, `422 ${field}`]);
  }
  expect(await storedState(space.organisation)).toBe(before);
});

it('holds a change to the nil and the period that are stored', async () => {
  const { admin } = space;
  const path = `${entries}/${(await admin.create(entries, entry({ nil: true, periodId: periodIds.firstHalf }))).id}`;
  expect(await admin.change(path, { comment: 'No cases' })).toMatchObject({ nil: true, periodId: periodIds.firstHalf });
  expect([
    await outcome(admin.patch(path, { value: 3 })),
    await outcome(admin.patch(path, { nil: false })),
    await outcome(admin.patch(path, { date: '2025-08-01' })),
    await outcome(admin.patch(path, { indicatorId: await space.addIndicator() })),
  ]).toEqual(['422 nil', '422 value', '422 date', '422 periodId']);

  await admin.change(path, { nil: false, value: 3, periodId: null, date: '2025-08-01' });
  expect((await admin.read(`${space.project}/audit?resource=entry&action=update`)).items[0]).toMatchObject({
    before: { nil: true, periodId: periodIds.firstHalf },
    after: { nil: false, periodId: null, value: 3 },
  });
});

it('does not find the period of another logframe', async () => {
  const other = await space.sibling();
  const body = entry({ indicatorId: await other.addIndicator(), value: 1, periodId: periodIds.year });
  expect(await outcome(space.admin.post(`${other.logframe}/entries`, body))).toBe('404 not_found');
});

it("counts a collector's total only once it is approved, and takes none from a viewer", async () => {
  const [collector, viewer] = [await space.addPerson('collector'), await space.addPerson('viewer')];
  await space.admin.create(entries, entry({ value: 40 }));
  const total = entry({ date: '2025-12-31', value: 250, periodId: periodIds.year });
  expect(await outcome(viewer.post(entries, total))).toBe('403 forbidden');
  const { id } = await collector.create(entries, total);
  await collector.create(entries, entry({ nil: true }));
  expect((await space.admin.read(`/review-queue?logframeId=${space.logframeId}`)).items).toMatchObject([
    { summary: 'nil' },
    { summary: '250' },
  ]);
  expect(await actual()).toBe(40);
  await space.admin.create(`${entries}/${id}/approve`);
  expect(await actual()).toBe(250);
  expect(await outcome(collector.patch(`${entries}/${id}`, { periodId: null }))).toBe('403 forbidden');
});

it('gives no way round a lock', async () => {
  const { admin } = space;
  const closed = await admin.create(entries, entry({ value: 40 }));
  const open = await admin.create(entries, entry({ value: 5, date: '2025-08-01' }));
  await admin.change(space.logframe, { lockedThrough: FIRST_HALF.end });
  expect([
    await outcome(admin.post(entries, entry({ nil: true }))),
    await outcome(admin.post(entries, entry({ value: 9, periodId: periodIds.firstHalf }))),
    await outcome(admin.post(entries, entry({ value: 9, periodId: periodIds.year }))),
    await outcome(admin.patch(`${entries}/${closed.id}`, { periodId: periodIds.year })),
    await outcome(admin.patch(`${entries}/${open.id}`, { periodId: periodIds.firstHalf })),
  ]).toEqual(['409 locked', '409 locked', '409 locked', '409 locked', '422 date']);

  await admin.create(entries, entry({ value: 9, date: '2025-12-31', periodId: periodIds.year }));
  const { periods } = await space.progressOf(indicatorId);
  expect(periods.find(({ end }: any) => end === FIRST_HALF.end).actual).toBe(40);
  expect(await actual(FIRST_HALF.end)).toBe(40);
});

it("holds an average's value to its fraction times per", async () => {
  indicatorId = await space.addIndicator({ measure: 'average', accumulation: 'sum', per: 100_000 });
  const send = (fields: object) => outcome(space.admin.post(entries, entry(fields)));
  expect([
    await send({ numerator: 4 }),
    await send({ numerator: 4, denominator: 0 }),
    await send({ numerator: 4, denominator: 2000, value: 0.2 }),
    await send({ numerator: 4, denominator: 2000, value: 200 }),
  ]).toEqual(['422 denominator', '422 denominator', '422 value', '201']);
  expect(await actual()).toBe(200);
});

it('lets each overlapping category reach the total, and none pass it', async () => {
  const { admin, organisation } = space;
  await admin.create(`${organisation}/dimensions`, { name: 'Aid', categories: ['Cash', 'Food'], overlapping: true });
  const send = (...parts: [object, number][]) =>
    outcome(
      admin.post(
        entries,
        entry({ value: 100, breakdown: parts.map(([categories, value]) => ({ categories, value })) }),
      ),
    );
  expect([
    await send([{ Aid: 'Cash' }, 80], [{ Aid: 'Food' }, 70]),
    await send([{ Aid: 'Cash' }, 101]),
    await send([{ Aid: 'Cash', Sex: 'Female' }, 60], [{ Aid: 'Food', Sex: 'Female' }, 60]),
    await send([{ Aid: 'Cash', Sex: 'Female' }, 60], [{ Aid: 'Cash', Sex: 'Male' }, 60]),
  ]).toEqual(['201', '422 breakdown', '201', '422 breakdown']);
});

it('refuses to approve an entry of an indicator that is now a formula, but returns and deletes it', async () => {
  const { admin } = space;
  const [collector, operand] = [await space.addPerson('collector'), await space.addIndicator()];
  const stale = await collector.create(entries, entry({ value: 1 }));
  const sound = await collector.create(entries, entry({ value: 2, indicatorId: operand }));
  await admin.change(`${space.logframe}/indicators/${indicatorId}?confirm=true`, {
    formula: { operation: 'sum', indicatorIds: [operand, await space.addIndicator()] },
  });
  expect([
    await outcome(admin.post(`${entries}/${stale.id}/approve`)),
    await outcome(admin.post(`${entries}/approve`, { ids: [sound.id, stale.id] })),
    (await admin.read(`${entries}/${sound.id}`)).status,
    await outcome(admin.post(`${entries}/${stale.id}/return`, { reason: 'It is worked out now' })),
    await outcome(collector.delete(`${entries}/${stale.id}`)),
  ]).toEqual(['409 conflict', '409 conflict', 'submitted', '200', '204']);
});

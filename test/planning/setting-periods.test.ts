import { outcome, succeeded } from '../support/client.js';
import { Workspace, year } from '../support/workspace.js';

const QUARTERS = [
  ['01-01', '03-31'],
  ['04-01', '06-30'],
  ['07-01', '09-30'],
  ['10-01', '12-31'],
];

/** Quarters from the start of 2025, each with a target or with other fields. */
const quarters = (...targets: (number | null | object)[]) =>
  targets.map((target, index) => {
    const [start, end] = QUARTERS[index % 4]!.map((day) => `${2025 + Math.floor(index / 4)}-${day}`);
    return { start, end, label: `Q${index + 1}`, ...(typeof target === 'object' && target ? target : { target }) };
  });

const YEARLY = { frequency: 'yearly', start: '2025-01-01', end: '2025-12-31' };
const QUARTERLY = { ...YEARLY, frequency: 'quarterly' };
const part = (Sex: string, value: number) => ({ categories: { Sex }, value });
const targetsOf = (periods: any[]) => periods.map(({ target }) => target);

let space: Workspace;
beforeAll(async () => {
  space = await Workspace.create();
});

async function planned(periods: object[], fields: object = {}, owner = space) {
  const { admin, logframe } = owner;
  const id = await owner.addIndicator({ ...fields, periods });
  const path = `${logframe}/indicators/${id}/periods`;
  const list = async () => (await admin.read(path)).items;
  return { id, path, list, before: await list(), set: (body: object) => succeeded(admin.put(path, body)) };
}

describe('generated periods with no target', () => {
  it.each([
    ['sum', 'number', [10, 20, 30, 40], 100, []],
    ['sum', 'number', [0.1, 0.2, 0, 0], 0.3, []],
    ['sum', 'number', [10, 20, null, 40], null, [10, 20, 40]],
    ['sum', 'number', [10, 20, 30], null, [10, 20, 30]],
    ['sum', 'number', [1e15, 1, 1, 1], null, [1e15, 1, 1, 1]],
    ['sum', 'percentage', [80, 80, 80, 80], 80, []],
    ['sum', 'average', [1, 2, 2, 2], null, [1, 2, 2, 2]],
    ['running', 'number', [10, 20, 30, 40], 40, [10, 20, 30]],
    ['latest', 'percentage', [10, 20, 40, 30], 30, [10, 20, 40]],
    ['latest', 'number', [10, 20, 30, null], null, [10, 20, 30]],
    ['max', 'number', [400, 500, 300, 500], 500, [400, 300]],
  ])('of a %s %s turn quarters of %j into a year of %s', async (accumulation, measure, targets, inherited, lost) => {
    const { set } = await planned(quarters(...targets), { accumulation, measure });
    const { periods, removedTargets } = await set(YEARLY);
    expect([targetsOf(periods), targetsOf(removedTargets)]).toEqual([[inherited], lost]);
  });

  it('never divide a year, and give a level only to the quarter that ends with it', async () => {
    const added = await planned([{ ...year(2025, 100), label: 'Year 1' }]);
    expect(await added.set(QUARTERLY)).toMatchObject({
      periods: Array(4).fill({ target: null }),
      removedTargets: [{ ...year(2025, 100), label: 'Year 1', periodId: added.before[0].id }],
    });
    const level = await (await planned([year(2025, 100)], { accumulation: 'running' })).set(QUARTERLY);
    expect([targetsOf(level.periods), level.removedTargets]).toEqual([[null, null, null, 100], []]);
  });

  it('keep a period that is only made longer, but not one that is cut short or shifted', async () => {
    const { set, before } = await planned([year(2024, 80), { ...year(2025, 50), end: '2025-06-30' }]);
    expect(await set({ ...YEARLY, start: '2024-01-01' })).toMatchObject({
      periods: [{ target: 80 }, { ...year(2025, 50), id: before[1].id, label: '2025' }],
      removedTargets: [],
    });
    const cut = await set({ ...YEARLY, start: '2024-01-01', end: '2025-09-30' });
    expect([targetsOf(cut.periods), targetsOf(cut.removedTargets)]).toEqual([[80, null], [50]]);
    const shifted = await set({ ...YEARLY, start: '2024-04-01' });
    expect([targetsOf(shifted.periods), targetsOf(shifted.removedTargets)]).toEqual([[null, null], [80]]);
  });

  it.each([[[]], [[year(2025)]]])('do not take a lone quarter for its whole year, beside %j', async (years) => {
    const { set } = await planned([...quarters(10, 20, 30, 40, 50), ...years]);
    const { periods, removedTargets } = await set({ ...YEARLY, end: '2026-12-31' });
    expect([targetsOf(periods), targetsOf(removedTargets)]).toEqual([[100, null], [50]]);
  });

  it("keep a year's own target over those of its quarters, also when it is made longer", async () => {
    const shortYear = { ...year(2026, 70), end: '2026-06-30' };
    const { set } = await planned([...quarters(1, 2, 3, 4, 5, 6), year(2025, 120), shortYear]);
    const { periods, removedTargets } = await set({ ...YEARLY, end: '2026-12-31' });
    expect(targetsOf(periods)).toEqual([120, 70]);
    expect(targetsOf(removedTargets)).toEqual([1, 2, 3, 4, 5, 6]);
  });

  it('inherit the categories that every quarter has, and list the others', async () => {
    const women = { target: 10, targetBreakdown: [part('Female', 6)] };
    const both = { target: 10, targetBreakdown: [part('Female', 7), part('Male', 3)] };
    expect(await (await planned(quarters(women, both, women, women))).set(YEARLY)).toMatchObject({
      periods: [{ target: 40, targetBreakdown: [part('Female', 25)] }],
      removedTargets: [{ label: 'Q2', target: null, targetBreakdown: [part('Male', 3)] }],
    });
  });

  it('list category targets that would no longer fit in the whole', async () => {
    const split = (women: number) => ({
      target: 10,
      targetBreakdown: [part('Female', women), part('Male', 10 - women)],
    });
    const { set } = await planned(quarters(split(8), split(2)), { accumulation: 'max' });
    expect(await set(YEARLY)).toMatchObject({
      periods: [{ target: 10, targetBreakdown: [] }],
      removedTargets: [split(8), split(2)].map(({ targetBreakdown }) => ({ target: null, targetBreakdown })),
    });
  });

  it('inherit words', async () => {
    const worded = quarters({ targetText: 'Drafted' }, null, null, { targetText: 'Adopted' });
    expect(await (await planned(worded, { measure: 'qualitative' })).set(YEARLY)).toMatchObject({
      periods: [{ targetText: 'Adopted' }],
      removedTargets: [{ targetText: 'Drafted' }],
    });
    expect(await (await planned(worded)).set(YEARLY)).toMatchObject({
      periods: [{ targetText: 'Q1: Drafted\nQ4: Adopted' }],
      removedTargets: [],
    });
  });

  it('still show that their targets were revised', async () => {
    const { set } = await planned(quarters(10, 20, 30, 40));
    await set({ periods: quarters(10, 20, 30, 5) });
    expect((await set(YEARLY)).periods).toMatchObject([{ target: 65, originalTarget: 100 }]);
  });
});

it('lists what a list or a given target drops or clears, and not what it revises', async () => {
  const { set } = await planned(quarters(10, { target: 20, targetBreakdown: [part('Male', 5)] }, 0, 40));
  expect((await set({ periods: quarters(11, 20, null) })).removedTargets).toMatchObject([
    { label: 'Q2', target: null, targetBreakdown: [part('Male', 5)] },
    { label: 'Q3', target: 0 },
    { label: 'Q4', target: 40 },
  ]);
  const { periods, removedTargets } = await set({ ...YEARLY, target: 7 });
  expect([targetsOf(periods), targetsOf(removedTargets)]).toEqual([[7], [11, 20]]);
  expect(targetsOf((await set({ ...YEARLY, target: null })).removedTargets)).toEqual([7]);
});

describe('mode: extend', () => {
  it('adds a year of 120 beside four quarters of 25', async () => {
    const { id, set } = await planned(quarters(25, 25, 25, 25));
    const { periods, removedTargets } = await set({ ...YEARLY, mode: 'extend', target: 120 });
    expect([targetsOf(periods), removedTargets]).toEqual([[25, 120, 25, 25, 25], []]);
    expect(await space.progressOf(id, 'asOf=2025-06-30')).toMatchObject({
      overall: { target: 120 },
      toDate: { target: 50 },
    });
  });

  it('leaves every period that exists as it is, closed ones too', async () => {
    const own = await Workspace.create();
    const { set, before } = await planned(quarters(10, 20), {}, own);
    await own.admin.change(own.logframe, { lockedThrough: '2025-03-31' });
    const { periods } = await set({ ...QUARTERLY, mode: 'extend', target: 5 });
    expect(periods).toMatchObject([...before, { target: 5 }, { target: 5 }]);
  });

  it('refuses periods that would cross those that stay', async () => {
    const { path, list, before } = await planned(quarters(10, 20));
    const crossing = { mode: 'extend', periods: [year(2030), { start: '2025-02-01', end: '2025-04-30' }] };
    expect(await outcome(space.admin.put(path, crossing))).toBe('422 periods');
    expect(await list()).toEqual(before);
  });
});

it('generates weeks, up to the limit and to the end of the calendar', async () => {
  const { set, path } = await planned([]);
  expect((await set({ frequency: 'weekly', start: '2025-12-22', end: '2026-01-07' })).periods).toMatchObject([
    { start: '2025-12-22', end: '2025-12-28', label: 'Week of 22 Dec 2025' },
    { start: '2025-12-29', end: '2026-01-04', label: 'Week of 29 Dec 2025' },
    { start: '2026-01-05', end: '2026-01-07', label: 'Week of 5 Jan 2026' },
  ]);
  expect((await set({ frequency: 'weekly', start: '9999-12-20', end: '9999-12-31' })).periods).toHaveLength(2);
  const tooMany = { frequency: 'weekly', start: '2000-01-01', end: '2020-01-01' };
  expect(await outcome(space.admin.put(path, tooMany))).toBe('422 frequency');
});

describe('a period that an entry names', () => {
  async function named() {
    const own = await Workspace.create();
    const plan = await planned([{ ...year(2025, 10), end: '2025-09-30' }], {}, own);
    const periodId = plan.before[0].id;
    await own.admin.create(`${own.logframe}/entries`, { indicatorId: plan.id, periodId, date: '2025-06-30', value: 4 });
    return { ...plan, own, admin: own.admin, period: `${plan.path}/${periodId}` };
  }

  it('cannot be removed, nor moved away from the entry', async () => {
    const { admin, path, period, list, before } = await named();
    expect((await admin.delete(period)).body).toMatchObject({
      code: 'conflict',
      detail: expect.stringContaining('2025-01-01 to 2025-09-30'),
    });
    expect(await outcome(admin.put(path, { periods: [] }))).toBe('409 conflict');
    expect(await outcome(admin.put(path, QUARTERLY))).toBe('409 conflict');
    expect(await outcome(admin.patch(period, { end: '2025-06-29' }))).toBe('409 conflict');
    expect(await outcome(admin.patch(period, { start: '2025-07-01' }))).toBe('409 conflict');
    expect(await list()).toEqual(before);
  });

  it('can be moved around the entry, but keeps its start once the entry is closed', async () => {
    const { own, admin, period, set, before } = await named();
    expect(await outcome(admin.patch(period, { start: '2025-02-01', end: '2025-06-30' }))).toBe('200');
    expect((await set(YEARLY)).periods[0].id).toBe(before[0].id);
    await admin.change(own.logframe, { lockedThrough: '2025-06-30' });
    expect(await outcome(admin.patch(period, { start: '2025-04-01' }))).toBe('409 locked');
    expect(await outcome(admin.patch(period, { end: '2026-03-31' }))).toBe('200');
  });
});

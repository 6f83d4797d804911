import { actualsOf, inQuarters } from '../support/progress.js';
import { quarters, Workspace, year } from '../support/workspace.js';

let space: Workspace;
beforeAll(async () => (space = await Workspace.create()));

const progress = async (indicator: object, query?: string) =>
  space.progressOf(await space.addIndicator(indicator), query);

describe('levels and sites', () => {
  const sites = [
    { date: '2025-05-01', site: 'North', value: 60 },
    { date: '2025-05-01', site: 'South', value: 45 },
  ];
  const levels = (...entries: object[]) =>
    progress({ accumulation: 'latest', periods: quarters(2025, 100).slice(0, 2), entries });

  it('never adds a whole figure to its sites', async () => {
    const shown = await levels({ date: '2025-02-01', value: 100 }, ...sites);
    expect([actualsOf(shown), shown.overall.actual, shown.flags]).toEqual([[100, 105], 105, ['mixed_sites']]);
  });

  it.each(['2025-05-01', '2025-06-01'])('takes a whole figure of %s over sites that are no later', async (date) => {
    expect((await levels({ date, value: 110 }, ...sites)).overall.actual).toBe(110);
  });

  it('flags a level carried forward, or leaves it out if told to', async () => {
    const surveys = {
      measure: 'percentage',
      periods: [year(2024, 50), year(2025, 50)],
      entries: [
        { date: '2024-06-01', site: 'A', numerator: 20, denominator: 100 },
        { date: '2025-06-01', site: 'B', numerator: 80, denominator: 100 },
      ],
    };
    const [carried, fresh] = [await progress(surveys), await progress({ ...surveys, carryForward: false })];
    expect([actualsOf(carried), carried.flags]).toEqual([[20, 50], ['carried_forward']]);
    expect([actualsOf(fresh), fresh.toDate.actual, fresh.overall.actual, fresh.flags]).toEqual([[20, 80], 80, 80, []]);
  });

  it('flags two people who report different levels in one period, but not one who reports again', async () => {
    const lead = await space.addPerson('lead');
    const after = async (author: typeof lead, date: string) => {
      const indicatorId = await space.addIndicator({
        accumulation: 'latest',
        periods: [year(2024, 9), year(2025, 9)],
        entries: [{ date, value: 15 }],
      });
      await author.create(`${space.logframe}/entries`, { indicatorId, date: '2025-06-01', value: 9 });
      const { overall, flags } = await space.progressOf(indicatorId);
      return [overall.actual, flags];
    };
    expect(await after(lead, '2025-03-01')).toEqual([9, ['conflicting_reports']]);
    expect(await after(lead, '2024-03-01')).toEqual([9, []]);
    expect(await after(space.admin, '2025-03-01')).toEqual([9, []]);
  });

  it('gives each site, and what has none', async () => {
    const entries = [...sites, { date: '2025-08-01', site: ' north', value: 5 }, { date: '2025-08-01', value: 7 }];
    const { sites: rows } = await progress({ periods: [year(2025, 100)], entries }, 'asOf=2026-01-01&bySite=true');
    expect(rows.map((row: any) => [row.name, row.unspecified, actualsOf(row), row.overall.actual])).toEqual([
      ['North', false, [65], 65],
      ['South', false, [45], 45],
      ['Unspecified', true, [7], 7],
    ]);
  });
});

describe('max', () => {
  it('takes the highest so far, against the highest target', async () => {
    const periods = quarters(2025)
      .slice(0, 3)
      .map((period, index) => ({ ...period, target: [400, 500, 300][index] }));
    const shown = await progress({ accumulation: 'max', periods, entries: inQuarters(400, 500, 300) });
    expect([actualsOf(shown), shown.overall.actual, shown.toDate.percent]).toEqual([[400, 500, 500], 500, 100]);
  });

  it("adds each site's highest, and never a whole figure to those", async () => {
    const entries = [
      ...inQuarters(400, 500).map((entry) => ({ ...entry, site: 'A' })),
      ...inQuarters(90, 20).map((entry) => ({ ...entry, site: 'B' })),
    ];
    const withWhole = async (value: number) =>
      (await progress({ accumulation: 'max', entries: [...entries, { date: '2025-12-01', value }] })).overall.actual;
    expect([await withWhole(550), await withWhole(600)]).toEqual([590, 600]);
  });
});

describe('averages and rates', () => {
  it.each([
    ['sum', [undefined, undefined]],
    ['latest', ['A', 'B']],
  ])('gives the plain mean of %s yields with no denominators, flagged', async (accumulation, [one, other]) => {
    const entries = [
      { date: '2025-03-01', value: 2, site: one },
      { date: '2025-04-01', value: 2.4, site: other },
    ];
    expect(await progress({ measure: 'average', accumulation, periods: [year(2025, 2.2)], entries })).toMatchObject({
      overall: { actual: 2.2 },
      status: 'on_track',
      flags: ['unweighted'],
    });
  });

  it('pools by denominator, and cannot if only some have one', async () => {
    const pooled = (denominator?: number) =>
      progress({
        measure: 'average',
        accumulation: 'sum',
        entries: [
          { date: '2025-03-01', value: 2, denominator: 30 },
          { date: '2025-04-01', value: 2.4, denominator },
        ],
      });
    expect(await pooled(10)).toMatchObject({ overall: { actual: 2.1 }, flags: [] });
    expect(await pooled()).toMatchObject({ overall: { actual: null }, flags: ['cannot_pool'] });
  });

  it('multiplies by per, in entries and in a ratio', async () => {
    const entries = [{ date: '2025-03-01', numerator: 4, denominator: 2000 }];
    const indicatorIds = [
      await space.addIndicator({ entries: inQuarters(4) }),
      await space.addIndicator({ entries: inQuarters(2000) }),
    ];
    const formula = { operation: 'ratio', indicatorIds };
    for (const fields of [{ measure: 'average', entries }, { measure: 'average', formula }, { formula }])
      expect((await progress({ per: 100_000, ...fields })).overall.actual).toBe(200);
  });

  it('shows nothing but zero as zero', async () => {
    const rare = await progress({
      measure: 'percentage',
      periods: [year(2025, 100)],
      entries: [{ date: '2025-03-01', numerator: 4, denominator: 100_000 }],
    });
    expect([actualsOf(rare), rare.overall.actual, rare.toDate.percent, rare.score]).toEqual([
      [0.004],
      0.004,
      0.004,
      0.004,
    ]);
    expect((await progress({ periods: [year(2025, 100_000)], entries: inQuarters(4) })).periods[0].percent).toBe(0.004);
  });

  it('takes nil for a report with no figure', async () => {
    const entries = [
      { date: '2025-02-01', numerator: 1, denominator: 2 },
      { date: '2025-05-01', nil: true },
    ];
    const withNil = (accumulation: string) =>
      progress({ measure: 'percentage', accumulation, periods: quarters(2025, 50).slice(0, 2), entries });
    const [summed, level] = [await withNil('sum'), await withNil('latest')];
    expect([actualsOf(summed), summed.status, summed.flags]).toEqual([[50, null], 'on_track', []]);
    expect([actualsOf(level), level.toDate.actual, level.flags]).toEqual([[50, null], 50, ['carried_forward']]);
  });
});

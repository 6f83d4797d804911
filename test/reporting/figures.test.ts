import { outcome } from '../support/client.js';
import { quarters, Workspace, year } from '../support/workspace.js';

let space: Workspace;
beforeAll(async () => (space = await Workspace.create()));

const progress = async (indicator: object, query?: string) =>
  space.progressOf(await space.addIndicator(indicator), query);
const actualsOf = ({ periods }: any) => periods.map(({ actual }: any) => actual);
const inQuarters = (...values: number[]) => values.map((value, index) => ({ date: quarters(2025)[index]!.end, value }));
const LIFE = { start: '2023-01-01', end: '2027-12-31' };

describe('like with like', () => {
  it('leaves an actual that had no target out of the status', async () => {
    const entries = [
      { date: '2024-06-01', value: 90 },
      { date: '2025-06-01', value: 10 },
    ];
    const shown = await progress({ periods: [year(2025, 100)], entries });
    expect(shown).toMatchObject({
      toDate: { target: 100, actual: 100, compared: { target: 100, actual: 10 }, percent: 10 },
      status: 'behind',
      score: 10,
      flags: ['uncompared_actuals'],
    });
    expect(shown.overall).toEqual({ target: 100, actual: 100, percent: 100, fromBaseline: null });
  });

  it('does not take missing reports for good results where lower is better', async () => {
    const fewer = { direction: 'decrease', periods: quarters(2025, 10) };
    expect(await progress({ ...fewer, entries: [{ date: '2025-11-01', value: 30 }] })).toMatchObject({
      toDate: { target: 40, actual: 30, compared: { target: 10, actual: 30 }, percent: 33.33 },
      status: 'behind',
      flags: ['missing_reports'],
    });
    expect(await progress(fewer)).toMatchObject({ status: 'no_data', toDate: { target: 40, percent: null } });
  });

  it("does not take one quarter's report for its whole year where lower is better", async () => {
    const entries = [{ date: '2025-11-01', value: 30 }];
    const withQuarters = (target: number | null) =>
      progress({ direction: 'decrease', periods: [year(2025, 40), ...quarters(2025, target)], entries });
    expect(await withQuarters(10)).toMatchObject({ status: 'behind', toDate: { percent: 33.33 } });
    expect(await withQuarters(null)).toMatchObject({
      status: 'no_data',
      flags: expect.arrayContaining(['missing_reports']),
    });
  });

  it("weights a summed percentage's targets by their denominators", async () => {
    const rate = (denominator: number) =>
      progress({
        measure: 'percentage',
        accumulation: 'sum',
        periods: [year(2024, 10), year(2025, 90)],
        entries: [
          { date: '2024-06-01', value: 10, denominator: 100 },
          { date: '2025-06-01', value: 90, denominator },
        ],
      });
    expect(await rate(100)).toMatchObject({
      status: 'on_track',
      flags: [],
      toDate: { compared: { target: 50, actual: 50 }, percent: 100 },
    });
    expect((await rate(200)).toDate).toMatchObject({ compared: { target: 63.33, actual: 63.33 }, percent: 100 });
  });

  it('compares the plain figures for running and latest', async () => {
    for (const accumulation of ['running', 'latest']) {
      const { toDate } = await progress({
        accumulation,
        periods: [year(2025, 100)],
        entries: [{ date: '2024-06-01', value: 90 }],
      });
      expect(toDate).toMatchObject({ compared: { target: 100, actual: 90 }, percent: 90 });
    }
  });
});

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

describe('periods inside periods', () => {
  it('takes the outermost targets that have ended', async () => {
    const id = await space.addIndicator({
      periods: [year(2025, 120), ...quarters(2025, 25)],
      entries: inQuarters(20, 30, 25, 25),
    });
    expect(await space.progressOf(id, 'asOf=2025-07-01')).toMatchObject({
      toDate: { target: 50, actual: 50, percent: 100 },
      overall: { target: 120, actual: 50 },
      flags: ['targets_disagree'],
    });
    const ended = await space.progressOf(id);
    expect([actualsOf(ended), ended.toDate.compared]).toEqual([[20, 30, 25, 25, 100], { target: 120, actual: 100 }]);
  });

  it.each([
    ['add up', quarters(2025, 30), []],
    ['are not all set yet', quarters(2025, 25).slice(0, 2), []],
    ['already exceed it', quarters(2025, 70).slice(0, 2), ['targets_disagree']],
  ])("flags a year's target only if it is at odds with quarters: they %s", async (_, inner, flags) => {
    expect((await progress({ periods: [year(2025, 120), ...inner] }, 'asOf=2025-01-01')).flags).toEqual(flags);
  });

  /** `names` is the index of a period, in the order given. */
  async function withTotals(accumulation: string, periods: any[], entries: any[], fields = {}) {
    const indicatorId = await space.addIndicator({ accumulation, periods, ...fields });
    const { items } = await space.admin.read(`${space.logframe}/indicators/${indicatorId}/periods`);
    const idOf = (index: number) =>
      items.find(({ start, end }: any) => start === periods[index].start && end === periods[index].end).id;
    await space.admin.create(`${space.logframe}/entries/batch`, {
      entries: entries.map(({ names, ...entry }) => ({
        ...entry,
        indicatorId,
        periodId: names === undefined ? null : idOf(names),
      })),
    });
    return space.progressOf(indicatorId);
  }

  it.each(['sum', 'running', 'latest', 'max'])(
    'keeps the figures of a year and of the whole project apart for %s, in either order',
    async (accumulation) => {
      const entries = [
        { date: '2025-12-31', value: 40 },
        { date: '2025-12-31', value: 250, names: 1 },
      ];
      for (const inOrder of [entries, entries.toReversed(), [{ ...entries[0], names: 0 }, entries[1]]]) {
        const shown = await withTotals(accumulation, [year(2025, 50), { ...LIFE, target: 300 }], inOrder);
        expect([actualsOf(shown), shown.overall.actual]).toEqual([[40, 250], 250]);
      }
    },
  );

  it('is behind once a year is over its limit, though its reports are not all in', async () => {
    const over = (...entries: object[]) =>
      withTotals('sum', [year(2025, 40), ...quarters(2025, 10)], entries, { direction: 'decrease' });
    expect(await over({ date: '2025-02-15', value: 5 }, { date: '2025-12-15', value: 90, names: 0 })).toMatchObject({
      status: 'behind',
      toDate: { percent: 44.44 },
    });
    expect((await over({ date: '2025-12-15', value: 45 })).toDate.percent).toBe(22.22);
  });

  it('flags totals of sites beside entries with no site that they may hold', async () => {
    const entries = [
      { date: '2025-02-15', value: 40 },
      { date: '2025-12-31', value: 120, site: 'North', names: 0 },
    ];
    expect((await withTotals('sum', [year(2025, 200)], entries)).flags).toEqual(['mixed_sites']);
  });

  it('flags a range that a total reaches across', async () => {
    const both = { start: '2024-01-01', end: '2025-12-31', target: 200 };
    const { id } = await withTotals(
      'sum',
      [year(2024, 100), year(2025, 100), both],
      [{ date: '2025-12-31', value: 160, names: 2 }],
    );
    const flagsFrom = async (day: string) => (await space.progressOf(id, `from=${day}&asOf=2025-12-31`)).flags;
    expect([await flagsFrom('2024-01-01'), await flagsFrom('2025-01-01')]).toEqual([[], ['uncompared_actuals']]);
  });

  it('holds a total against the targets of the periods that fill its own', async () => {
    const both = { start: '2024-01-01', end: '2025-12-31' };
    const withYears = (first: number | null) =>
      withTotals('sum', [year(2024, first), year(2025, 50), both], [{ date: '2025-12-31', value: 120, names: 2 }]);
    expect(await withYears(50)).toMatchObject({ status: 'ahead', toDate: { percent: 120 }, flags: [] });
    expect((await withYears(null)).status).toBe('no_data');
  });

  const total = (date: string, value: number, more: object = {}) => ({ date, value, names: 1, ...more });

  it.each<[string, object[], number, string[]]>([
    ['adds what comes after it', [total('2025-06-30', 250), { date: '2025-09-01', value: 10 }], 260, []],
    ['is replaced by a later one', [total('2024-12-31', 200), total('2025-12-31', 250)], 250, []],
    [
      'covers only its own site',
      [
        { date: '2025-02-01', value: 7, site: 'B' },
        { date: '2025-02-01', value: 5, site: 'A' },
        total('2025-06-30', 20, { site: 'A' }),
      ],
      27,
      [],
    ],
    [
      'is flagged if it is less than it covers',
      [{ date: '2025-02-01', value: 300 }, total('2025-06-30', 250)],
      250,
      ['conflicting_reports'],
    ],
    [
      'is not added to a later total that reaches back into it',
      [total('2025-11-30', 250), total('2025-12-31', 40, { names: 0 })],
      250,
      ['conflicting_reports'],
    ],
    [
      'gives way to later totals of sites that exceed it',
      [total('2025-06-30', 250), total('2025-12-31', 150, { site: 'A' }), total('2025-12-31', 150, { site: 'B' })],
      300,
      ['conflicting_reports'],
    ],
  ])('a total so far %s', async (_, entries, actual, flags) => {
    const shown = await withTotals('sum', [year(2025), { ...LIFE, target: 300 }], entries);
    expect([shown.overall.actual, shown.flags.filter((flag: string) => flag !== 'missing_reports')]).toEqual([
      actual,
      flags,
    ]);
  });
});

describe('formulas', () => {
  const formula = async (operation: string, operands: object[], fields: object = {}, query?: string) => {
    const indicatorIds = [];
    for (const operand of operands) indicatorIds.push(await space.addIndicator(operand));
    return progress({ formula: { operation, indicatorIds }, ...fields }, query);
  };
  const bySex = (female: number, male: number) => ({
    entries: [
      {
        date: '2025-03-01',
        value: female + male,
        breakdown: Object.entries({ Female: female, Male: male }).map(([Sex, value]) => ({
          categories: { Sex },
          value,
        })),
      },
    ],
  });
  const rowsOf = ({ categories }: any) => categories.map(({ overall }: any) => overall.actual);

  it("take a running or latest operand as it stands at the period's end", async () => {
    const doses = { accumulation: 'running', entries: inQuarters(200, 200, 200, 200) };
    const population = { accumulation: 'latest', entries: [{ date: '2025-01-01', value: 1000 }] };
    expect(
      actualsOf(await formula('ratio', [doses, population], { measure: 'percentage', periods: quarters(2025, 50) })),
    ).toEqual([20, 40, 60, 80]);
  });

  it.each([
    ['sum', [23, 12, 0]],
    ['difference', [17, 8, 0]],
    ['ratio', [666.67, 500, null]],
    ['max', [null, null, 30]],
  ])('go by category through %s', async (operation, rows) => {
    const fields = operation === 'ratio' ? { measure: 'percentage' } : {};
    expect(rowsOf(await formula(operation, [bySex(20, 10), bySex(3, 2)], fields, 'by=Sex'))).toEqual(rows);
  });

  it('flag a period for which only some operands are reported', async () => {
    const operands = [{ entries: inQuarters(10) }, { entries: inQuarters(100, 100, 100, 100) }];
    expect((await formula('ratio', operands, { measure: 'percentage', periods: quarters(2025, 10) })).flags).toEqual([
      'missing_reports',
    ]);
  });

  it('add nothing for an operand that had nothing to count', async () => {
    const withNil = { entries: [...inQuarters(10), { date: '2025-05-01', nil: true }] };
    const shown = await formula('sum', [withNil, { entries: inQuarters(7, 8, 9) }], { periods: quarters(2025, 10) });
    expect(actualsOf(shown)).toEqual([17, 8, null, null]);
  });

  it('do not make up the categories of an operand that has none', async () => {
    const operands = [bySex(20, 10), { entries: inQuarters(5) }];
    expect(rowsOf(await formula('sum', operands, {}, 'by=Sex'))).toEqual([20, 10, 5]);
    expect(rowsOf(await formula('difference', operands, {}, 'by=Sex'))).toEqual([null, null, 25]);
  });

  it('compare like with like, and pass on the doubts of their operands', async () => {
    const early = { entries: [{ date: '2024-06-01', value: 90 }, ...inQuarters(4)] };
    expect(await formula('sum', [early, { entries: inQuarters(6) }], { periods: [year(2025, 100)] })).toMatchObject({
      toDate: { actual: 100, percent: 10 },
      flags: ['uncompared_actuals'],
    });
    const mixed = { accumulation: 'latest', entries: [...inQuarters(4), { date: '2025-09-01', value: 1, site: 'A' }] };
    expect((await formula('sum', [mixed])).flags).toEqual(['mixed_sites']);
  });
});

describe('categories', () => {
  const part = (categories: object, value: number) => ({ categories, value });

  it('have targets, percentages and statuses of their own', async () => {
    const periods = [{ ...year(2025, 1000), targetBreakdown: [part({ Sex: 'Female' }, 600)] }];
    const entries = [
      { date: '2025-03-01', value: 1000, breakdown: [part({ Sex: 'Female' }, 200), part({ Sex: 'Male' }, 800)] },
    ];
    const figures = { target: 600, actual: 200, percent: 33.33 };
    expect(await progress({ periods, entries }, 'asOf=2026-01-01&by=Sex')).toMatchObject({
      status: 'on_track',
      categories: [
        { name: 'Female', status: 'behind', toDate: figures, overall: figures, periods: [figures] },
        { name: 'Male', status: 'no_target', overall: { target: null, actual: 800, percent: null } },
        { name: 'Unspecified' },
      ],
    });
  });

  it('do not take a target or a bare rate for young women to be that of all women', async () => {
    await space.admin.create(`${space.organisation}/dimensions`, { name: 'Age', categories: ['Young', 'Old'] });
    const [young, old] = [part({ Sex: 'Female', Age: 'Young' }, 30), part({ Sex: 'Female', Age: 'Old' }, 70)];
    const women = async (indicator: object) => (await progress(indicator, 'by=Sex')).categories[0].overall;
    expect((await women({ periods: [{ ...year(2025, 100), targetBreakdown: [young] }] })).target).toBeNull();
    expect((await women({ periods: [{ ...year(2025, 100), targetBreakdown: [young, old] }] })).target).toBe(100);
    const entries = [{ date: '2025-03-01', value: 50, breakdown: [young] }];
    expect((await women({ measure: 'percentage', entries })).actual).toBeNull();
  });

  it('are never added where they overlap', async () => {
    await space.admin.create(`${space.organisation}/dimensions`, {
      name: 'Aid',
      categories: ['Cash', 'Food'],
      overlapping: true,
    });
    const breakdown = [
      part({ Aid: 'Cash', Sex: 'Female' }, 50),
      part({ Aid: 'Cash', Sex: 'Male' }, 30),
      part({ Aid: 'Food', Sex: 'Female' }, 70),
    ];
    const id = await space.addIndicator({ entries: [{ date: '2025-03-01', value: 100, breakdown }] });
    const by = async (name: string) =>
      (await space.progressOf(id, `by=${name}`)).categories.map(({ overall }: any) => overall.actual);
    expect([await by('Aid'), await by('Sex')]).toEqual([
      [80, 70, null],
      [null, null, 100],
    ]);
  });
});

describe('from', () => {
  const entries = [
    { date: '2024-06-01', value: 70 },
    { date: '2025-06-01', value: 90 },
  ];

  it.each([
    ['sum', 100, 100],
    ['running', 100, 200],
    ['latest', 80, 100],
    ['max', 80, 100],
  ])('gives one year of a %s', async (accumulation, first, second) => {
    const id = await space.addIndicator({ accumulation, periods: [year(2024, first), year(2025, second)], entries });
    const query = 'from=2025-01-01&asOf=2025-12-31';
    const { indicators } = await space.admin.read(`${space.logframe}/progress?${query}`);
    expect([(await space.progressOf(id, query)).range, indicators.find((each: any) => each.id === id).range]).toEqual(
      Array(2).fill({ target: 100, actual: 90, percent: 90 }),
    );
    expect(await space.progressOf(id)).not.toHaveProperty('range');
  });

  it('does not hold part of a period against its whole target', async () => {
    const id = await space.addIndicator({ periods: [year(2024, 100), year(2025, 100)], entries });
    expect((await space.progressOf(id, 'from=2024-03-01&asOf=2025-12-31')).range).toEqual({
      target: 100,
      actual: 160,
      percent: 90,
      compared: { target: 100, actual: 90 },
    });
    expect((await space.progressOf(id, 'from=2025-03-01&asOf=2025-12-31')).range).toEqual({
      target: null,
      actual: 90,
      percent: null,
    });
  });

  it('shows no level from before it, and is refused after asOf', async () => {
    expect(
      (await progress({ accumulation: 'latest', entries }, 'from=2026-01-01&asOf=2026-12-31')).range.actual,
    ).toBeNull();
    for (const path of [`${space.logframe}/progress`, `${space.organisation}/portfolio`])
      expect(await outcome(space.admin.get(`${path}?from=2026-01-02&asOf=2026-01-01`))).toBe('422 from');
  });
});

import { actualsOf, inQuarters } from '../support/progress.js';
import { quarters, Workspace, year } from '../support/workspace.js';

let space: Workspace;
beforeAll(async () => (space = await Workspace.create()));

const progress = async (indicator: object, query?: string) =>
  space.progressOf(await space.addIndicator(indicator), query);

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

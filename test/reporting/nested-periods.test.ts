import { actualsOf, inQuarters } from '../support/progress.js';
import { quarters, Workspace, year } from '../support/workspace.js';

let space: Workspace;
beforeAll(async () => (space = await Workspace.create()));

const progress = async (indicator: object, query?: string) =>
  space.progressOf(await space.addIndicator(indicator), query);

const LIFE = { start: '2023-01-01', end: '2027-12-31' };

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

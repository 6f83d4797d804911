import { outcome } from '../support/client.js';
import { quarters, Workspace, year } from '../support/workspace.js';

let space: Workspace;
beforeAll(async () => (space = await Workspace.create()));

const progress = async (indicator: object, query?: string) =>
  space.progressOf(await space.addIndicator(indicator), query);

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

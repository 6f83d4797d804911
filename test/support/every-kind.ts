import { query } from './database.js';
import { Workspace, year } from './workspace.js';

const QUARTER_DAYS = [
  ['01-01', '03-31'],
  ['04-01', '06-30'],
  ['07-01', '09-30'],
  ['10-01', '12-31'],
];

const quarters = (target: number) =>
  QUARTER_DAYS.map(([start, end], index) => ({
    label: `Q${index + 1}`,
    start: `2025-${start}`,
    end: `2025-${end}`,
    target,
  }));

const parts = (dimension: string, values: Record<string, number>) =>
  Object.entries(values).map(([category, value]) => ({ categories: { [dimension]: category }, value }));

const INDICATORS = {
  Uncompared: {
    periods: [year(2025, 100)],
    entries: [
      { date: '2024-06-01', value: 90 },
      { date: '2025-06-01', value: 10 },
    ],
  },
  Stockouts: { direction: 'decrease', periods: quarters(10), entries: [{ date: '2025-11-01', value: 30 }] },
  Rare: {
    measure: 'percentage',
    accumulation: 'sum',
    periods: quarters(1).slice(0, 2),
    entries: [
      { date: '2025-02-01', numerator: 4, denominator: 100_000 },
      { date: '2025-05-01', nil: true },
    ],
  },
  Deaths: {
    measure: 'average',
    unit: 'deaths',
    per: 100_000,
    direction: 'decrease',
    periods: [year(2025, 150)],
    entries: [{ date: '2025-06-01', numerator: 4, denominator: 2000 }],
  },
  Yield: {
    measure: 'average',
    accumulation: 'sum',
    periods: [year(2024, 2), year(2025, 2.5)],
    entries: [
      { date: '2024-06-01', value: 2 },
      { date: '2025-06-01', value: 2.4, breakdown: parts('Sex', { Female: 2.6, Male: 2.2 }) },
    ],
  },
  Pupils: {
    accumulation: 'max',
    periods: [year(2023, 450), year(2024, 450), year(2025, 450)],
    entries: [400, 500, 300].map((value, index) => ({ date: `${2023 + index}-06-01`, value })),
  },
  Survey: {
    measure: 'percentage',
    carryForward: false,
    baseline: 10,
    periods: [year(2024, 30), year(2025, 90)],
    entries: [
      { date: '2024-06-01', site: 'A', numerator: 20, denominator: 100 },
      { date: '2025-06-01', site: 'B', numerator: 80, denominator: 100 },
    ],
  },
  Women: {
    periods: [{ ...year(2025, 1000), targetBreakdown: parts('Sex', { Female: 600, Male: 400 }) }],
    entries: [{ date: '2025-06-01', value: 600, breakdown: parts('Sex', { Female: 200, Male: 400 }) }],
  },
  Assisted: {
    periods: [{ ...year(2025, 100), targetBreakdown: parts('Aid', { Cash: 90, Food: 60 }) }],
    entries: [{ date: '2025-06-01', value: 100, breakdown: parts('Aid', { Cash: 80, Food: 70 }) }],
  },
  Nested: {
    periods: [...quarters(25), { ...year(2025, 120), label: '2025' }],
    entries: [
      { date: '2025-02-01', value: 20 },
      { date: '2025-05-01', value: 30 },
    ],
  },
  Revised: {
    periods: [year(2024, 100), year(2025, 80)],
    entries: [
      { date: '2024-06-01', value: 70 },
      { date: '2025-06-01', value: 90 },
    ],
  },
};

/** A logframe with an indicator for each rule of the arithmetic that an export has to show and carry. */
export async function logframeOfEveryKind() {
  const space = await Workspace.create();
  const { admin, organisation, logframe } = space;
  await admin.change(organisation, { iatiIdentifier: 'XM-TEST' });
  await admin.create(`${organisation}/dimensions`, { name: 'Aid', categories: ['Cash', 'Food'], overlapping: true });
  const ids: Record<string, string> = {};
  for (const [name, fields] of Object.entries(INDICATORS)) ids[name] = await space.addIndicator({ name, ...fields });

  const { periods } = await space.progressOf(ids.Nested!);
  const total = { indicatorId: ids.Nested, date: '2025-12-31', value: 110, periodId: periods.at(-1).id };
  await admin.create(`${logframe}/entries`, total);
  ids.Ratio = await space.addIndicator({
    name: 'Ratio',
    per: 1000,
    formula: { operation: 'ratio', indicatorIds: [ids.Assisted, ids.Pupils] },
    periods: [year(2025, 250)],
  });
  await query('update periods set original_target = 120 where indicator_id = $1 and target = 80', [ids.Revised]);
  await query('update indicators set position = 99 where id = $1', [ids.Uncompared]);
  return Object.assign(space, { ids });
}

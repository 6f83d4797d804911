import { quarters, Workspace, year } from '../support/workspace.js';

let space: Workspace;
beforeAll(async () => (space = await Workspace.create()));

const explain = (id: string, asOf = '2026-01-01') =>
  space.admin.read(`${space.logframe}/indicators/${id}/explanation?asOf=${asOf}`);
const textsOf = ({ steps }: any) => steps.map(({ text }: any) => text);
const reasonsOf = ({ notCounted }: any) => notCounted.map(({ value, reason }: any) => [value, reason]);

it('gives the working of a sum, and the reason for each entry that is left out', async () => {
  const periods = quarters(2025, 10).map((period, index) => ({
    ...period,
    label: `Q${index + 1}`,
    target: index === 2 ? null : 10,
  }));
  const dates = ['2024-12-01', '2025-02-01', '2025-05-01', '2025-08-01', '2025-10-05', '2025-12-01'];
  const indicatorId = await space.addIndicator({
    periods,
    entries: [50, 8, 9, 4, 3, 2].map((value, index) => ({ date: dates[index], value })),
  });
  const collector = await space.addPerson('collector');
  const submit = (value: number) =>
    collector.create(`${space.logframe}/entries`, { indicatorId, date: '2025-03-01', value });
  await submit(6);
  await space.admin.create(`${space.logframe}/entries/${(await submit(7)).id}/return`, { reason: 'Counted twice' });

  const explanation = await explain(indicatorId, '2025-10-15');
  expect(textsOf(explanation)).toEqual([
    'Each entry reports something new, and each target is for its own period. Higher is better.',
    'On 2025-10-15 the actual is 50 + 8 + 9 + 4 + 3 = 74.',
    'Over all periods the target is 10 (Q1) + 10 (Q2) + 10 (Q4) = 30.',
    'That is 100 × 74 / 30 = 246.67%.',
    'At the end of the last period that has ended, Q3, the actual is 50 + 8 + 9 + 4 = 71.',
    'Over the periods that have ended the target is 10 (Q1) + 10 (Q2) = 20.',
    'Only the ended periods that have a target are compared: Q1, Q2. In them the actual is 8 + 9 = 17.',
    'Their target is 10 (Q1) + 10 (Q2) = 20.',
    'That is 100 × 17 / 20 = 85%.',
    'A period that has ended has no target.',
    'Part of the actual cannot fairly be held against a target, and is left out of the comparison.',
    'Its achievement of 85% is from 85% to 115%, so it is on track.',
  ]);
  expect(explanation.counted.map(({ value }: any) => value)).toEqual([8, 9]);
  expect(explanation.notCounted.map(({ value, reason, inOverall }: any) => [value, reason, inOverall])).toEqual([
    [50, 'outside_every_period', true],
    [6, 'awaiting_review', false],
    [7, 'returned', false],
    [4, 'period_without_target', true],
    [3, 'period_not_ended', true],
    [2, 'after_as_of', false],
  ]);
  const { status, flags, score, toDate, overall } = await space.progressOf(indicatorId, 'asOf=2025-10-15');
  expect(explanation).toMatchObject({ status, flags, score, toDate, overall, countedTotal: 2, notCountedTotal: 6 });
});

it('says which levels were replaced, and by what', async () => {
  const entries = [
    { date: '2025-01-01', site: 'East', value: 1 },
    { date: '2025-02-01', value: 100 },
    { date: '2025-03-01', site: 'North', value: 50 },
    { date: '2025-05-01', site: 'North', value: 60 },
    { date: '2025-05-01', site: 'South', value: 45 },
    { date: '2025-06-01', nil: true },
  ];
  const explanation = await explain(
    await space.addIndicator({ accumulation: 'latest', baseline: 100, periods: [year(2025, 120)], entries }),
  );
  expect(reasonsOf(explanation)).toEqual([
    [1, 'replaced_by_whole'],
    [100, 'replaced_by_sites'],
    [50, 'replaced_by_later_level'],
    [null, 'nil'],
  ]);
  expect(textsOf(explanation)).toEqual(
    expect.arrayContaining([
      'On 2026-01-01 the actual is 60 (North) + 45 (South) = 105.',
      'Of the way from the baseline of 100 to the target, it has covered 100 × (105 − 100) / (120 − 100) = 25%.',
      'Its achievement of 25% is below 85%, so it is behind.',
    ]),
  );
});

it('shows the fraction behind a rate, and the operands of a formula', async () => {
  const entries = [
    { date: '2025-01-01', numerator: 1, denominator: 500 },
    { date: '2025-02-01', numerator: 3, denominator: 1500 },
  ];
  const rate = await explain(
    await space.addIndicator({ measure: 'average', accumulation: 'sum', per: 100_000, entries }),
  );
  expect([rate.basis, textsOf(rate)[1]]).toEqual([
    'overall.actual',
    'On 2026-01-01 the actual is 100000 × 4 / 2000 = 200, from the numerators and denominators of 2 entries.',
  ]);

  const operand = (name: string, value: number) =>
    space.addIndicator({ name, entries: [{ date: '2025-01-01', value }] });
  const formula = { operation: 'ratio', indicatorIds: [await operand('Doses', 200), await operand('Children', 1000)] };
  const id = await operand('Coverage', 5);
  await space.admin.change(`${space.logframe}/indicators/${id}?confirm=true`, { formula });
  const ratio = await explain(id);
  expect(textsOf(ratio)[1]).toBe('On 2026-01-01 the actual is 100 × 200 ("Doses") / 1000 ("Children") = 20.');
  expect([ratio.operands.map(({ actual }: any) => actual), reasonsOf(ratio)]).toEqual([
    [200, 1000],
    [[5, 'has_formula']],
  ]);
});

it('says so where rounding hides which side of the limit a figure is on', async () => {
  const id = await space.addIndicator({ periods: [year(2025, 100)], entries: [{ date: '2025-01-01', value: 84.999 }] });
  expect(textsOf(await explain(id)).at(-1)).toBe(
    'Its achievement of 85% is below 85% before it is rounded, so it is behind.',
  );
});

it('lists at most the last thousand entries, and counts them all', async () => {
  const indicatorId = await space.addIndicator({ entries: Array(1000).fill({ date: '2025-02-01', value: 1 }) });
  await space.admin.create(`${space.logframe}/entries`, { indicatorId, date: '2025-01-01', value: 5 });
  const explanation = await explain(indicatorId);
  expect([explanation.counted.length, explanation.countedTotal, textsOf(explanation)[1]]).toEqual([
    1000,
    1001,
    'On 2026-01-01 the actual is 5 + 1 + 1 + 997 more + 1 = 1005.',
  ]);
});

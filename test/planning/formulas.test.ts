import { outcome } from '../support/client.js';
import { Workspace, year } from '../support/workspace.js';

let space: Workspace;
let passed: string;
let sat: string;

const PERIODS = [year(2021, 50), year(2022, 50), year(2023, 50)];
const path = (id: string) => `${space.logframe}/indicators/${id}`;
const formula = (operation: string, ...indicatorIds: string[]) => ({ formula: { operation, indicatorIds } });

beforeAll(async () => {
  space = await Workspace.create();
  const yearly = (...values: number[]) => values.map((value, index) => ({ date: `${2021 + index}-06-01`, value }));
  passed = await space.addIndicator({ entries: yearly(10, 5, 30) });
  sat = await space.addIndicator({ entries: yearly(40, 0) });
});

// In 2022 the divisor is zero, and in 2023 an operand is missing. Overall it is 45 and 40.
it.each([
  ['sum', [50, 5, null], 85],
  ['average', [25, 2.5, null], 42.5],
  ['min', [10, 0, null], 40],
  ['max', [40, 5, null], 45],
  ['difference', [-30, 5, null], 5],
  ['ratio', [25, null, null], 112.5],
])('works out a %s for each period and overall', async (operation, actuals, overall) => {
  const id = await space.addIndicator({ periods: PERIODS, ...formula(operation, passed, sat) });
  const progress = await space.progressOf(id);
  expect([progress.periods.map(({ actual }: any) => actual), progress.overall.actual]).toEqual([actuals, overall]);
  expect((await space.admin.read(`${space.logframe}/progress`)).indicators.at(-1)).toMatchObject({
    overall: progress.overall,
  });
});

it('builds on other formulas, and pools a ratio in the portfolio', async () => {
  const { id: libraryIndicatorId } = await space.admin.create(`${space.organisation}/library-indicators`, {
    name: 'Pass rate',
    measure: 'percentage',
  });
  const all = await space.addIndicator(formula('sum', passed, sat));
  const rate = await space.addIndicator({
    measure: 'percentage',
    libraryIndicatorId,
    ...formula('ratio', passed, all),
  });
  await (
    await space.sibling()
  ).addIndicator({
    measure: 'percentage',
    libraryIndicatorId,
    entries: [{ date: '2021-01-01', numerator: 5, denominator: 15 }],
  });
  expect((await space.progressOf(rate)).overall.actual).toBe(52.94);
  expect((await space.admin.read(`${space.organisation}/portfolio`)).items[0].overall.actual).toBe(50);
});

it('refuses a cycle, a wrong number of operands, words, and entries', async () => {
  const first = await space.addIndicator(formula('sum', passed));
  const second = await space.addIndicator(formula('sum', first));
  const change = (body: object) => outcome(space.admin.patch(path(first), body));
  expect([await change(formula('sum', first)), await change(formula('sum', second))]).toEqual([
    '422 formula',
    '422 formula',
  ]);
  expect(await change(formula('ratio', passed))).toBe('422 formula.indicatorIds');
  expect(await change(formula('sum', await space.addIndicator({ measure: 'qualitative' })))).toBe(
    '422 formula.indicatorIds',
  );
  expect(await change({ formula: null, measure: 'qualitative' })).toBe('422 measure');
  expect(
    await outcome(space.admin.post(`${space.logframe}/entries`, { indicatorId: first, date: '2021-01-01', value: 1 })),
  ).toBe('422 indicatorId');
});

it('takes the entries of an indicator out of the review queue while it has a formula', async () => {
  const own = await Workspace.create();
  const [indicatorId, operand] = [await own.addIndicator(), await own.addIndicator()];
  await (
    await own.addPerson('collector')
  ).create(`${own.logframe}/entries`, { indicatorId, date: '2021-01-01', value: 1 });
  const awaitingAfter = async (change: object) => {
    await own.admin.change(`${own.logframe}/indicators/${indicatorId}?confirm=true`, change);
    return (await own.admin.read('/review-queue')).total;
  };
  expect([await awaitingAfter(formula('sum', operand)), await awaitingAfter({ formula: null })]).toEqual([0, 1]);
});

it('keeps an operand from being deleted, unless its formula goes with it', async () => {
  const own = await space.sibling();
  const operand = await own.addIndicator();
  await own.addIndicator({ name: 'All wells', ...formula('sum', operand) });
  expect((await own.admin.delete(`${own.logframe}/indicators/${operand}`)).body).toMatchObject({
    status: 409,
    detail: expect.stringContaining('"All wells"'),
  });
  const { id: resultId } = await own.admin.create(`${own.logframe}/results`, { name: 'Other', level: 'impact' });
  await own.admin.change(`${own.logframe}/indicators/${operand}`, { resultId });
  expect((await own.admin.delete(`${own.logframe}/results/${resultId}?confirm=true`)).body).toMatchObject({
    status: 409,
    detail: expect.stringContaining('A formula uses'),
  });
  await own.admin.change(`${own.logframe}/indicators/${operand}`, { resultId: own.resultId });
  expect(await outcome(own.admin.delete(`${own.logframe}/results/${own.resultId}?confirm=true`))).toBe('204');
});

it('takes the accumulation of its operands, and holds them in the portfolio without counting them twice', async () => {
  const own = await Workspace.create();
  const { id: libraryIndicatorId } = await own.admin.create(`${own.organisation}/library-indicators`, {
    name: 'Pupils',
    measure: 'number',
    accumulation: 'latest',
  });
  const level = (value: number) =>
    own.addIndicator({ libraryIndicatorId, periods: PERIODS, entries: [{ date: '2021-06-01', value }] });
  const operands = formula('sum', await level(3), await level(4));
  const id = await own.addIndicator({ periods: PERIODS, ...operands });
  expect((await own.progressOf(id)).accumulation).toBe('latest');
  const total = async () => (await own.admin.read(`${own.organisation}/portfolio`)).items[0].overall.actual;
  await own.addIndicator({ libraryIndicatorId, ...formula('sum', id) });
  expect(await total()).toBe(7);
  await own.admin.change(`${own.logframe}/indicators/${id}`, { libraryIndicatorId });
  expect(await total()).toBe(7);
});

it('keeps an operand as it is while a formula on it has a closed period', async () => {
  const own = await Workspace.create();
  const [operand, other, unrelated] = [await own.addIndicator(), await own.addIndicator(), await own.addIndicator()];
  await own.addIndicator({ periods: PERIODS, ...formula('sum', operand, other) });
  await own.admin.change(own.logframe, { lockedThrough: '2021-12-31' });
  const redefine = (id: string) =>
    outcome(own.admin.patch(`${own.logframe}/indicators/${id}`, { accumulation: 'latest' }));
  expect([await redefine(operand), await redefine(unrelated)]).toEqual(['409 locked', '200']);
});

import { outcome } from '../support/client.js';
import { Workspace, year } from '../support/workspace.js';

let space: Workspace;
beforeEach(async () => {
  space = await Workspace.create();
});

const add = (fields: object) =>
  space.admin.post(`${space.logframe}/indicators`, {
    resultId: space.resultId,
    name: 'I',
    measure: 'number',
    ...fields,
  });
const addStandard = (fields: object) =>
  space.admin.post(`${space.organisation}/library-indicators`, { name: 'S', measure: 'number', ...fields });
const change = (id: string, body: object, query = '') =>
  space.admin.patch(`${space.logframe}/indicators/${id}${query}`, body);
const formulaOf = async (operation: string, ...operands: object[]) => {
  const indicatorIds = [];
  for (const operand of operands) indicatorIds.push(await space.addIndicator(operand));
  return { operation, indicatorIds };
};
const reporting = (figures: object) => ({ entries: [{ date: '2025-06-01', ...figures }] });
const actualOf = async (id: string) => (await space.progressOf(id)).overall.actual;

it('refuses a kind that has no meaning, for an indicator and for a library indicator', async () => {
  for (const [fields, field] of [
    [{ measure: 'percentage', accumulation: 'max' }, 'accumulation'],
    [{ measure: 'average', accumulation: 'max' }, 'accumulation'],
    [{ measure: 'qualitative', accumulation: 'max' }, 'accumulation'],
    [{ measure: 'average', accumulation: 'running' }, 'accumulation'],
    [{ per: 1000 }, 'per'],
    [{ measure: 'percentage', per: 1000 }, 'per'],
    [{ measure: 'average', per: 0 }, 'per'],
  ] as const)
    expect([await outcome(add(fields)), await outcome(addStandard(fields))]).toEqual([`422 ${field}`, `422 ${field}`]);
  expect(await outcome(add({ per: 10, formula: await formulaOf('sum', {}) }))).toBe('422 per');
});

it('takes carryForward: false only where sites have levels, and drops it when they cease to', async () => {
  const formula = await formulaOf('sum', {});
  for (const fields of [{}, { accumulation: 'max' }, { measure: 'qualitative' }, { accumulation: 'latest', formula }])
    expect(await outcome(add({ ...fields, carryForward: false }))).toBe('422 carryForward');
  const id = await space.addIndicator({ accumulation: 'latest', carryForward: false });
  expect((await change(id, { name: 'Renamed' })).body.carryForward).toBe(false);
  expect((await change(id, { accumulation: 'sum' })).body.carryForward).toBe(true);
});

it('gives 200 for 4 deaths in 2,000 births per 100,000, as an average and as a ratio', async () => {
  const per = 100_000;
  const average = await space.addIndicator({
    measure: 'average',
    per,
    ...reporting({ numerator: 4, denominator: 2000 }),
  });
  const formula = await formulaOf('ratio', reporting({ value: 4 }), reporting({ value: 2000 }));
  const ratio = await space.addIndicator({ per, formula });
  expect([await actualOf(average), await actualOf(ratio)]).toEqual([200, 200]);
  await change(ratio, { measure: 'average' });
  expect(await actualOf(ratio)).toBe(200);
  expect((await change(ratio, { per: null })).body.per).toBe(1);
  expect((await change(ratio, { measure: 'percentage' })).body.per).toBeNull();
});

it.each([
  [{ measure: 'average' }, { per: 1000 }],
  [{ accumulation: 'latest' }, { carryForward: false }],
  [{}, { accumulation: 'max' }],
  [{ measure: 'percentage' }, { measure: 'average' }],
])('asks before %j with entries gets %j, and refuses once they are closed', async (fields, changes) => {
  const indicator = { ...fields, ...reporting({ value: 4 }) };
  const [open, closed] = [await space.addIndicator(indicator), await space.addIndicator(indicator)];
  expect(await outcome(change(open, changes))).toBe('409 confirmation_required');
  expect((await change(open, changes, '?confirm=true')).body).toMatchObject(changes);
  await space.admin.change(space.logframe, { lockedThrough: '2025-06-30' });
  expect(await outcome(change(closed, changes, '?confirm=true'))).toBe('409 locked');
  expect(await outcome(change(open, changes))).toBe('200');
});

it('locks the per of a closed ratio, though naming its default changes nothing', async () => {
  const id = await space.addIndicator({ formula: await formulaOf('ratio', {}, {}), periods: [year(2025, 5)] });
  await space.admin.change(space.logframe, { lockedThrough: '2025-12-31' });
  expect(await outcome(change(id, { per: 1000 }))).toBe('409 locked');
  expect(await outcome(change(id, { per: 100 }))).toBe('200');
});

it('gives a formula the accumulation by which its targets combine as its actuals do', async () => {
  const accumulationOf = async (...operands: object[]) =>
    (await add({ formula: await formulaOf('sum', ...operands) })).body.accumulation;
  const [highest, pooled] = [{ accumulation: 'max' }, { measure: 'average', accumulation: 'sum' }];
  expect(await accumulationOf(highest, highest)).toBe('max');
  expect(await accumulationOf(highest, {})).toBe('latest');
  expect(await accumulationOf(pooled, pooled)).toBe('latest');
});

it('shares per with its library indicator', async () => {
  const { id: libraryIndicatorId } = (await addStandard({ measure: 'average', per: 1000 })).body;
  const standard = `${space.organisation}/library-indicators/${libraryIndicatorId}`;
  expect((await space.admin.change(standard, { per: 100_000 })).per).toBe(100_000);
  const { body: linked } = await add({ measure: 'average', libraryIndicatorId });
  expect(linked.per).toBe(100_000);
  expect(await outcome(add({ measure: 'average', per: 1000, libraryIndicatorId }))).toBe('422 per');
  expect(await outcome(change(linked.id, { per: 1000 }))).toBe('422 per');
  expect(await outcome(change(await space.addIndicator({ measure: 'average' }), { libraryIndicatorId }))).toBe(
    '422 per',
  );
  expect(await outcome(space.admin.patch(standard, { per: 1000 }))).toBe('409 conflict');
  expect((await space.admin.change(standard, { name: 'Maternal deaths' })).per).toBe(100_000);
});

it('refuses a measure or a per that the targets by category do not suit', async () => {
  const withPart = (figures: object) => ({
    measure: 'average',
    periods: [{ ...year(2025, 50), targetBreakdown: [{ categories: { Sex: 'Female' }, ...figures }] }],
  });
  const above = await space.addIndicator(withPart({ value: 60 }));
  expect(await outcome(change(above, { measure: 'number' }))).toBe('422 measure');
  expect(await outcome(change(above, { measure: 'qualitative' }))).toBe('422 measure');
  expect(await outcome(change(above, { measure: 'percentage' }))).toBe('200');
  const fraction = await space.addIndicator(withPart({ value: 2, numerator: 4, denominator: 2 }));
  expect(await outcome(change(fraction, { per: 10 }))).toBe('422 per');
});

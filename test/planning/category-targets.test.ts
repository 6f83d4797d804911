import { outcome, succeeded } from '../support/client.js';
import { Workspace, year } from '../support/workspace.js';

const women = (value: number) => ({ categories: { Sex: 'Female' }, value });
const men = (value: number) => ({ categories: { Sex: 'Male' }, value });

let space: Workspace;
beforeEach(async () => {
  space = await Workspace.create();
});

const periodsOf = async (fields: object = {}) =>
  `${space.logframe}/indicators/${await space.addIndicator(fields)}/periods`;

it('holds women at 200 against their own target of 600', async () => {
  const id = await space.addIndicator({
    periods: [{ ...year(2025, 1000), targetBreakdown: [women(600)] }],
    entries: [{ date: '2025-06-01', value: 1000, breakdown: [women(200), men(800)] }],
  });
  const { status, categories } = await space.progressOf(id, 'asOf=2026-01-01&by=Sex');
  expect(status).toBe('on_track');
  expect(categories[0]).toMatchObject({ status: 'behind', toDate: { target: 600, actual: 200, percent: 33.33 } });
});

it('takes them with no target for the whole, keeps them over other changes, and clears them', async () => {
  const [{ admin }, periods] = [space, await periodsOf()];
  const targetBreakdown = [{ categories: { sex: 'FEMALE' }, value: 60 }];
  const { id } = await admin.create(periods, { ...year(2025), targetBreakdown });
  await admin.change(`${periods}/${id}`, { label: 'First year' });
  expect(await admin.read(`${periods}/${id}`)).toMatchObject({ target: null, targetBreakdown: [women(60)] });
  expect((await admin.read(periods)).items[0].targetBreakdown).toEqual([women(60)]);
  expect((await admin.change(`${periods}/${id}`, { targetBreakdown: null })).targetBreakdown).toEqual([]);
});

it('refuses parts beyond the target, whichever of the two changes', async () => {
  const [{ admin }, periods] = [space, await periodsOf()];
  const tooMany = { ...year(2025, 100), targetBreakdown: [women(60), men(41)] };
  expect(await outcome(admin.post(periods, tooMany))).toBe('422 targetBreakdown');
  expect(await outcome(admin.put(periods, { periods: [year(2024), tooMany] }))).toBe('422 periods[1].targetBreakdown');
  const { id } = await admin.create(periods, { ...tooMany, target: 101 });
  expect(await outcome(admin.patch(`${periods}/${id}`, { target: 100 }))).toBe('422 targetBreakdown');
  expect(await outcome(admin.patch(`${periods}/${id}`, { targetBreakdown: [men(102)] }))).toBe('422 targetBreakdown');
  const regenerated = admin.put(periods, { frequency: 'yearly', ...year(2025, 100) });
  expect(await outcome(regenerated)).toBe('422 targetBreakdown');
});

it('holds parts to the measure and to the dimensions', async () => {
  const add = async (measure: string, part: object) =>
    outcome(space.admin.post(await periodsOf({ measure }), { ...year(2025, 50), targetBreakdown: [part] }));
  expect(await add('percentage', women(70))).toBe('201');
  expect(await add('qualitative', women(1))).toBe('422 targetBreakdown');
  expect(await add('number', { categories: { Age: 'Old' }, value: 1 })).toBe('422 targetBreakdown[0].categories');
  expect(await add('number', { categories: { Sex: 'Male' } })).toBe('422 targetBreakdown[0].value');
});

it('locks them with their period, which can still be sent back as it is', async () => {
  const closed = { ...year(2025, 100), targetBreakdown: [women(60), men(40)] };
  const [{ admin, logframe }, periods] = [space, await periodsOf({ periods: [closed] })];
  await admin.change(logframe, { lockedThrough: '2025-12-31' });
  const [first] = (await succeeded(admin.put(periods, { periods: [closed, year(2026, 5)] }))).periods;
  expect(first.version).toBe(1);
  expect(await outcome(admin.patch(`${periods}/${first.id}`, { targetBreakdown: [women(1)] }))).toBe('409 locked');
});

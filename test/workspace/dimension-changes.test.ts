import { outcome, succeeded } from '../support/client.js';
import { storedState } from '../support/importing.js';
import { Workspace, year } from '../support/workspace.js';

let space: Workspace;
let age: string;

beforeEach(async () => {
  space = await Workspace.create(space?.admin);
  age = await addDimension('Age', ['Young', 'Adult', 'Old']);
});

async function addDimension(name: string, categories: string[], overlapping = false) {
  const { id } = await space.admin.create(`${space.organisation}/dimensions`, { name, categories, overlapping });
  return `${space.organisation}/dimensions/${id}`;
}

const DIMENSION_OF: Record<string, string> = { Female: 'Sex', Male: 'Sex', Cash: 'Aid', Food: 'Aid', North: 'Region' };

/** From such as `{ 'Female Young': 35 }`. */
const parts = (figures: Record<string, number | object>) =>
  Object.entries(figures).map(([names, figure]) => ({
    categories: Object.fromEntries(names.split(' ').map((name) => [DIMENSION_OF[name] ?? 'Age', name])),
    ...(typeof figure === 'number' ? { value: figure } : figure),
  }));

const SEX_AND_AGE = parts({ 'Female Young': 35, 'Female Old': 25, 'Male Young': 10, 'Male Old': 30 });

const reported = (breakdown: object[], total: object = { value: 100 }, indicator = {}) =>
  space.addIndicator({ ...indicator, entries: [{ date: '2025-03-01', ...total, breakdown }] });

const planned = (targetBreakdown: object[]) =>
  space.addIndicator({ periods: [{ ...year(2025, 100), targetBreakdown }] });

const breakdownOf = async (id: string) =>
  (await space.admin.read(`${space.logframe}/entries?indicatorId=${id}`)).items[0].breakdown;

const targetsOf = async (id: string) =>
  (await space.admin.read(`${space.logframe}/indicators/${id}/periods`)).items[0].targetBreakdown;

const by = async (id: string, dimension: string) =>
  (await space.progressOf(id, `asOf=2026-01-01&by=${dimension}`)).categories.map(({ overall }: any) => overall.actual);

const remove = (dimension: string) => succeeded(space.admin.delete(`${dimension}?confirm=true`));

async function expectRefused(attempt: () => ReturnType<typeof space.admin.get>, refusal: string) {
  const before = await storedState(space.organisation);
  expect(await outcome(attempt())).toBe(refusal);
  expect(await storedState(space.organisation)).toBe(before);
}

describe('deleting a dimension', () => {
  it('keeps 60 and 40 by sex, in entries and in targets, and is audited', async () => {
    const [actual, target] = [await reported(SEX_AND_AGE), await planned(SEX_AND_AGE)];
    expect((await space.admin.delete(age)).body.wouldLose).toEqual({ entries: 1, periods: 1 });
    await remove(age);
    expect((await by(actual, 'Sex')).slice(0, 2)).toEqual([60, 40]);
    for (const stored of [await breakdownOf(actual), await targetsOf(target)])
      expect(stored).toEqual(parts({ Female: 60, Male: 40 }));
    for (const resource of ['entry', 'period'])
      expect((await space.admin.read(`${space.organisation}/audit?resource=${resource}&action=update`)).total).toBe(1);
  });

  it('leaves alone a split that the entry already has, or a fuller one that gave the figure', async () => {
    await addDimension('Region', ['North']);
    const own = await reported([...SEX_AND_AGE, ...parts({ Female: 58 })]);
    const fuller = await reported(parts({ 'Female Young': 5, 'Female North': 60, 'Male North': 40 }));
    await remove(age);
    expect(await breakdownOf(own)).toEqual(parts({ Female: 58 }));
    expect((await by(fuller, 'Sex')).slice(0, 2)).toEqual([60, 40]);
  });

  it('pools fractions, and never adds bare rates', async () => {
    const breakdown = parts({
      'Female Young': { numerator: 10, denominator: 20 },
      'Female Old': { value: 25, denominator: 40 },
      'Male Young': 30,
      'Male Old': 50,
    });
    const id = await reported(breakdown, { numerator: 36, denominator: 100 }, { measure: 'percentage' });
    await remove(age);
    expect(await breakdownOf(id)).toEqual(parts({ Female: { numerator: 20, denominator: 60 } }));
  });

  it('adds within overlapping categories, and never across them', async () => {
    const aid = await addDimension('Aid', ['Cash', 'Food'], true);
    const across = await reported(parts({ 'Female Cash': 50, 'Female Food': 45 }));
    const within = await reported(parts({ 'Young Cash': 50, 'Old Cash': 30, 'Young Food': 70 }));
    await remove(age);
    expect(await breakdownOf(within)).toEqual(parts({ Cash: 80, Food: 70 }));
    await remove(aid);
    expect(await breakdownOf(across)).toEqual([]);
  });
});

describe('removing a category', () => {
  const removeOld = () => space.admin.change(`${age}?confirm=true`, { categories: ['Young', 'Adult'] });

  it('makes its share unspecified, and leaves the figures by sex', async () => {
    const [actual, target] = [await reported(SEX_AND_AGE), await planned(SEX_AND_AGE)];
    await removeOld();
    expect([(await by(actual, 'Sex')).slice(0, 2), await by(actual, 'Age')]).toEqual([
      [60, 40],
      [45, null, 55],
    ]);
    expect(await targetsOf(target)).toEqual(parts({ Female: 60, Male: 40, 'Female Young': 35, 'Male Young': 10 }));
  });

  it('does not let the rate of young women pass for that of all women', async () => {
    const id = await reported(
      parts({ 'Female Young': 30, 'Female Old': 70 }),
      { value: 50 },
      { measure: 'percentage' },
    );
    await removeOld();
    expect((await by(id, 'Sex'))[0]).toBeNull();
  });
});

describe('renaming categories to one name', () => {
  it.each([
    [['Adult', 'Old'], 'Grown'],
    [['Old'], 'Adult'],
  ])('merges them: %j to %s', async (names, to) => {
    const breakdown = parts({ Young: 50, Adult: 30, Old: 20, 'Male Adult': 4, 'Male Old': 3, 'Female Old': 17 });
    const [actual, target] = [await reported(breakdown), await planned(breakdown)];
    const { categories } = await space.admin.change(age, { rename: names.map((from) => ({ from, to })) });
    const merged = parts({ Young: 50, [to]: 50, [`Male ${to}`]: 7, [`Female ${to}`]: 17 });
    expect([categories, await breakdownOf(actual), await targetsOf(target)]).toEqual([['Young', to], merged, merged]);
  });

  it('merges nothing when two names are swapped', async () => {
    const id = await reported(parts({ Young: 70, Old: 30 }));
    const rename = [
      { from: 'Young', to: 'Old' },
      { from: 'Old', to: 'Young' },
    ];
    await space.admin.change(age, { rename });
    expect(await breakdownOf(id)).toEqual(parts({ Old: 70, Young: 30 }));
  });

  it('is refused where the figures cannot be added', async () => {
    const aid = await addDimension('Aid', ['Cash', 'Food'], true);
    await reported(parts({ Cash: 30, Food: 20 }));
    await reported(parts({ Adult: 30, Old: 20 }), { value: 25 }, { measure: 'average' });
    await expectRefused(() => space.admin.patch(aid, { rename: [{ from: 'Cash', to: 'Food' }] }), '409 conflict');
    await expectRefused(() => space.admin.patch(age, { rename: [{ from: 'Old', to: 'Adult' }] }), '409 conflict');
  });
});

describe.each([
  ['an entry', (breakdown: object[]) => reported(breakdown)],
  ['a target', planned],
])('the parts of %s', (_name, store) => {
  it('keep a dimension overlapping while they add up to more than their total', async () => {
    const aid = await addDimension('Aid', ['Cash', 'Food'], true);
    await store(parts({ Cash: 60, Food: 40 }));
    const over = await store(parts({ Cash: 80, Food: 70 }));
    await expectRefused(() => space.admin.patch(aid, { overlapping: false }), '409 conflict');
    await succeeded(space.admin.delete(`${space.logframe}/indicators/${over}?confirm=true`));
    expect(await space.admin.change(aid, { overlapping: false })).toMatchObject({ overlapping: false });
  });

  it('stay as they are once closed', async () => {
    const { admin } = space;
    await store(SEX_AND_AGE);
    await admin.change(space.logframe, { lockedThrough: '2025-12-31' });
    for (const body of [{ overlapping: true }, { categories: ['Young'] }, { rename: [{ from: 'Old', to: 'Young' }] }])
      await expectRefused(() => admin.patch(`${age}?confirm=true`, body), '409 locked');
    await expectRefused(() => admin.delete(`${age}?confirm=true`), '409 locked');
    const harmless = { overlapping: false, rename: [{ from: 'Adult', to: 'Old' }] };
    expect((await admin.change(age, harmless)).categories).toEqual(['Young', 'Old']);
  });
});

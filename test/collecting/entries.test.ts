import { outcome, statusOf, succeeded } from '../support/client.js';
import { Workspace } from '../support/workspace.js';

let space: Workspace;
let entries: string;
const indicators: Record<string, string> = {};

beforeAll(async () => {
  space = await Workspace.create();
  entries = `${space.logframe}/entries`;
  for (const measure of ['number', 'percentage', 'qualitative'])
    indicators[measure] = await space.addIndicator({ measure });
});

const entry = (fields: object, measure = 'number') => ({
  indicatorId: indicators[measure],
  date: '2025-01-01',
  ...fields,
});
const female = (value: number) => ({ categories: { Sex: 'Female' }, value });
const male = (value: number) => ({ categories: { Sex: 'Male' }, value });

it.each([
  ['number', { value: 0 }, '201'],
  ['number', { value: 0.3, breakdown: [female(0.1), male(0.2)] }, '201'],
  ['number', { value: -3, breakdown: [female(-1)] }, '201'],
  ['number', {}, '422 value'],
  ['number', { value: '5' }, '422 value'],
  ['number', { value: 1e16 }, '422 value'],
  ['number', { value: 1, denominator: 2 }, '422 denominator'],
  ['number', { value: 10, breakdown: [female(6), male(5)] }, '422 breakdown'],
  ['number', { value: 10, breakdown: [female(1), female(2)] }, '422 breakdown'],
  ['number', { breakdown: [female(1)] }, '422 value'],
  ['number', { value: 1, breakdown: [{ categories: { Sex: 'Other' }, value: 1 }] }, '422 breakdown[0].categories'],
  [
    'number',
    { value: 1, breakdown: [{ categories: { Sex: 'Male', sex: 'Female' }, value: 1 }] },
    '422 breakdown[0].categories',
  ],
  ['percentage', { numerator: 1, denominator: 3, value: 33.3 }, '201'],
  ['percentage', { value: 50, breakdown: [female(70), male(60)] }, '201'],
  ['percentage', { numerator: 1, denominator: 3, value: 50 }, '422 value'],
  ['percentage', { numerator: 1 }, '422 denominator'],
  ['percentage', { numerator: 0, denominator: 0 }, '422 denominator'],
  ['qualitative', { text: 'Adopted' }, '201'],
  ['qualitative', { value: 1 }, '422 value'],
])('a %s entry %j gives %s', async (measure, fields, expected) => {
  expect(await outcome(space.admin.post(entries, entry(fields, measure)))).toBe(expected);
});

it('checks a change together with what stays', async () => {
  const { id } = await space.admin.create(entries, entry({ value: 10, site: 'North', breakdown: [female(8)] }));
  expect(await outcome(space.admin.patch(`${entries}/${id}`, { value: 7 }))).toBe('422 breakdown');
  expect(await space.admin.change(`${entries}/${id}`, { value: 7, breakdown: null })).toMatchObject({
    value: 7,
    site: 'North',
    breakdown: [],
  });
});

it('keeps every digit of a figure', async () => {
  for (const value of [0.1 + 0.2, 999_999_999_999_999, -1e-20, 33.333333333333336]) {
    const indicatorId = await space.addIndicator({ entries: [{ date: '2025-01-01', value }] });
    expect((await space.admin.read(`${entries}?indicatorId=${indicatorId}`)).items[0].value).toBe(value);
    expect((await space.progressOf(indicatorId)).overall.actual).toBe(value);
  }
});

it('takes a batch of up to 1,000, all or nothing, and lists every fault', async () => {
  const indicatorId = await space.addIndicator();
  const batch = (...values: unknown[]) =>
    outcome(
      space.admin.post(`${entries}/batch`, {
        entries: values.map((value) => ({ indicatorId, date: '2025-01-01', value })),
      }),
    );
  expect(await batch(1, null, 2, null)).toBe('422 entries[1].value,entries[3].value');
  expect(await batch(...Array(1001).fill(1))).toBe('422 entries');
  expect((await space.progressOf(indicatorId)).overall.actual).toBeNull();
  expect(await batch(...Array(1000).fill(1))).toBe('201');
  expect((await space.progressOf(indicatorId)).overall.actual).toBe(1000);
});

it('filters, sorts and pages in a stable order', async () => {
  const indicatorId = await space.addIndicator({
    entries: [1, 2, 3, 4, 5].map((value) => ({
      value,
      date: value < 5 ? '2025-02-01' : '2025-01-01',
      site: value === 2 ? '100%' : 'North',
    })),
  });
  const values = async (search: string) =>
    (await space.admin.read(`${entries}?indicatorId=${indicatorId}&${search}`)).items.map(({ value }: any) => value);
  expect([await values('pageSize=2'), await values('pageSize=2&page=2'), await values('pageSize=2&page=4')]).toEqual([
    [5, 1],
    [2, 3],
    [],
  ]);
  expect(await values('sort=-value&from=2025-02-01&site=north')).toEqual([4, 3, 1]);
  expect(await values('q=%25')).toEqual([2]);
  expect(await outcome(space.admin.get(`${entries}?sort=createdBy&pageSize=101`))).toMatch(
    /^422 (sort,pageSize|pageSize,sort)$/,
  );
});

it('lets a collector change their own, until it is approved', async () => {
  const [collector, colleague] = [await space.addPerson('collector'), await space.addPerson('collector')];
  const made = await collector.create(entries, entry({ value: 1 }));
  const path = `${entries}/${made.id}`;
  expect(made.status).toBe('submitted');
  expect(await outcome(collector.patch(path, { status: 'approved' }))).toBe('422 status');
  expect([await statusOf(colleague.patch(path, { value: 2 })), await statusOf(colleague.delete(path))]).toEqual([
    403, 403,
  ]);
  expect(await space.admin.create(`${path}/return`, { reason: 'Count again' })).toMatchObject({
    status: 'returned',
    returnReason: 'Count again',
  });
  expect(await collector.change(path, { value: 2 })).toMatchObject({ status: 'submitted', returnReason: null });
  expect(await space.admin.create(`${path}/approve`)).toMatchObject({ status: 'approved', reviewedBy: space.admin.id });
  expect([await statusOf(collector.patch(path, { value: 3 })), await statusOf(collector.delete(path))]).toEqual([
    403, 403,
  ]);
});

describe('a dimension in use', () => {
  it('keeps its figures through renaming, and loses parts only when confirmed', async () => {
    const own = await Workspace.create(space.admin);
    const { admin } = own;
    await own.addIndicator({ entries: [{ date: '2025-01-01', value: 10, breakdown: [female(6), male(4)] }] });
    const dimension = `${own.organisation}/dimensions/${(await admin.read(`${own.organisation}/dimensions`)).items[0].id}`;
    const stored = async () => (await admin.read(`${own.logframe}/entries`)).items[0];

    await admin.change(dimension, { name: 'Gender', rename: [{ from: 'female', to: 'Women' }] });
    expect((await stored()).breakdown).toEqual([
      { categories: { Gender: 'Women' }, value: 6 },
      { categories: { Gender: 'Male' }, value: 4 },
    ]);
    expect(await outcome(admin.patch(dimension, { categories: ['Women'] }))).toBe('409 confirmation_required');
    await admin.change(`${dimension}?confirm=true`, { categories: ['Women'] });
    expect((await stored()).breakdown).toHaveLength(1);
    expect(await outcome(admin.delete(dimension))).toBe('409 confirmation_required');
    await succeeded(admin.delete(`${dimension}?confirm=true`));
    expect(await stored()).toMatchObject({ value: 10, breakdown: [] });
  });

  it('has a name and categories that differ by more than case', async () => {
    expect(
      await outcome(space.admin.post(`${space.organisation}/dimensions`, { name: 'SEX', categories: ['A'] })),
    ).toBe('409 already_exists');
    expect(
      await outcome(space.admin.post(`${space.organisation}/dimensions`, { name: 'Age', categories: ['Old', 'old'] })),
    ).toBe('422 categories');
  });
});

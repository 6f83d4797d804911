import { readFileSync } from 'node:fs';
import { outcome } from '../support/client.js';
import { Workspace, year } from '../support/workspace.js';

const cases: any[] = JSON.parse(readFileSync('test/reporting/progress-cases.json', 'utf8'));

let space: Workspace;
beforeAll(async () => (space = await Workspace.create()));

const progress = async (indicator: object, query?: string) =>
  space.progressOf(await space.addIndicator(indicator), query);

it.each(cases)('$name', async ({ indicator, periods, entries, asOf, expected }) => {
  const id = await space.addIndicator({ ...indicator, periods, entries });
  expect(await space.progressOf(id, `asOf=${asOf}`)).toMatchObject(expected);
  const whole = await space.admin.read(`${space.logframe}/progress?asOf=${asOf}`);
  expect(whole.indicators.find((candidate: any) => candidate.id === id)).toMatchObject(expected);
});

describe('an actual', () => {
  it('counts only approved entries that hold a number, up to asOf', async () => {
    const entries = [
      { date: '2021-02-01', value: 3 },
      { date: '2021-03-01', text: 'about ten' },
      { date: '2021-07-01', value: 100 },
    ];
    const indicatorId = await space.addIndicator({ periods: [year(2021, 10)], entries });
    const collector = await space.addPerson('collector');
    const { id } = await collector.create(`${space.logframe}/entries`, { indicatorId, date: '2021-06-30', value: 4 });
    expect(await space.progressOf(indicatorId, 'asOf=2021-06-30')).toMatchObject({
      status: 'not_due',
      overall: { actual: 3 },
      toDate: { target: null, actual: null },
    });
    await space.admin.create(`${space.logframe}/entries/${id}/approve`);
    expect((await space.progressOf(indicatorId, 'asOf=2021-06-30')).overall.actual).toBe(7);
  });

  it('includes entries outside every period in the totals', async () => {
    const entries = [
      { date: '2020-05-01', value: 2 },
      { date: '2022-05-01', value: 5 },
    ];
    expect(await progress({ periods: [year(2021, 10)], entries })).toMatchObject({
      periods: [{ actual: null }],
      toDate: { actual: 2 },
      overall: { actual: 7 },
      flags: ['stale', 'uncompared_actuals'],
    });
  });

  it('adds the latest level of each site, whatever its case, and on a tie takes the one created last', async () => {
    const entries = [
      { date: '2021-02-01', site: 'North', value: 10 },
      { date: '2021-05-01', site: 'north ', value: 7 },
      { date: '2021-01-01', site: 'South', value: 4 },
      { date: '2021-01-01', site: 'South', value: 2 },
    ];
    expect((await progress({ accumulation: 'latest', entries })).overall.actual).toBe(9);
  });

  it('belongs to the overlapping period that ends first', async () => {
    const periods = [{ start: '2021-01-01', end: '2023-12-31', target: 90 }, year(2021, 50)];
    expect(
      await progress({ accumulation: 'latest', periods, entries: [{ date: '2021-12-31', value: 45 }] }),
    ).toMatchObject({
      periods: [
        { end: '2021-12-31', actual: 45 },
        { end: '2023-12-31', actual: null },
      ],
      toDate: { target: 90, actual: 45 },
      flags: ['stale'],
    });
  });

  it('pools a summed percentage over time, and a value with a denominator', async () => {
    const entries = [
      { date: '2021-02-01', numerator: 1, denominator: 10 },
      { date: '2022-02-01', value: 90, denominator: 100 },
    ];
    expect(
      await progress({
        measure: 'percentage',
        accumulation: 'sum',
        periods: [year(2021, 50), year(2022, 80)],
        entries,
      }),
    ).toMatchObject({
      periods: [{ actual: 10 }, { actual: 90 }],
      toDate: { target: 80, actual: 82.73 },
    });
  });
});

describe('status and flags', () => {
  const standing = (value: object, fields: object = {}, target = 100) =>
    progress({ ...fields, periods: [year(2021, target)], entries: [{ date: '2021-06-01', ...value }] });

  it.each([
    [84.999, 'behind'],
    [85, 'on_track'],
    [115, 'on_track'],
    [115.001, 'ahead'],
  ])('%d of 100 is %s, compared before rounding', async (value, status) => {
    expect((await standing({ value })).status).toBe(status);
  });

  it('is on track at exactly 115 reached through a repeating decimal', async () => {
    expect(
      await standing({ numerator: 2, denominator: 23 }, { measure: 'percentage', direction: 'decrease' }, 10),
    ).toMatchObject({ status: 'on_track', toDate: { percent: 115 } });
  });

  it('rounds half up where binary floats would not', async () => {
    expect((await standing({ value: 1.005 })).toDate.percent).toBe(1.01);
  });

  it('follows the tolerance of the logframe', async () => {
    const strict = await space.sibling({}, { tolerance: 5 });
    const id = await strict.addIndicator({ periods: [year(2021, 100)], entries: [{ date: '2021-06-01', value: 90 }] });
    expect((await strict.progressOf(id)).status).toBe('behind');
  });

  it('raises each flag', async () => {
    expect((await progress({ baseline: 50, periods: [year(2021, null), year(2022, 40)] })).flags).toEqual([
      'stale',
      'missing_targets',
      'direction_doubtful',
    ]);
    const entries = [
      { date: '2021-01-01', value: 10, site: 'A' },
      { date: '2021-01-01', numerator: 1, denominator: 2, site: 'B' },
    ];
    expect((await progress({ measure: 'percentage', periods: [year(2021, 5)], entries })).flags).toEqual([
      'cannot_pool',
    ]);
  });

  it('shows the words of a qualitative indicator, and measures nothing', async () => {
    const periods = [{ ...year(2021), targetText: 'Adopted' }];
    expect(
      await progress({ measure: 'qualitative', periods, entries: [{ date: '2021-05-01', text: 'Drafted' }] }),
    ).toMatchObject({
      status: 'not_measured',
      flags: [],
      score: null,
      periods: [{ targetText: 'Adopted', actualText: 'Drafted', actual: null }],
    });
  });
});

describe('by category', () => {
  beforeAll(() =>
    space.admin.create(`${space.organisation}/dimensions`, { name: 'Age', categories: ['Young', 'Old'] }),
  );
  const part = (categories: object, value: number) => ({ categories, value });
  const overall = ({ categories }: any) =>
    Object.fromEntries(categories.map((category: any) => [category.name, category.overall.actual]));

  it('takes the smallest split of each entry, and counts nothing twice', async () => {
    const entries = [
      {
        date: '2021-01-01',
        value: 100,
        breakdown: [
          part({ sex: 'FEMALE' }, 60),
          part({ Sex: 'Male' }, 30),
          part({ Age: 'Young' }, 100),
          part({ Sex: 'Female', Age: 'Young' }, 55),
        ],
      },
      {
        date: '2021-02-01',
        value: 10,
        breakdown: [part({ Sex: 'Female', Age: 'Young' }, 4), part({ Age: 'Old', Sex: 'Female' }, 6)],
      },
      { date: '2021-03-01', value: 5 },
    ];
    const id = await space.addIndicator({ entries });
    expect(overall(await space.progressOf(id, 'by=sex'))).toEqual({ Female: 70, Male: 30, Unspecified: 15 });
    expect(overall(await space.progressOf(id, 'by=Age'))).toEqual({ Young: 104, Old: 6, Unspecified: 5 });
    expect(await space.progressOf(id)).not.toHaveProperty('categories');
    expect(await outcome(space.admin.get(`${space.logframe}/indicators/${id}/progress?by=Height`))).toBe('422 by');
  });

  it('pools the parts of a percentage', async () => {
    const female = (numerator: number, denominator: number) => [
      { categories: { Sex: 'Female' }, numerator, denominator },
    ];
    const entries = [
      { date: '2021-01-01', site: 'A', numerator: 6, denominator: 20, breakdown: female(1, 10) },
      { date: '2021-01-01', site: 'B', numerator: 90, denominator: 100, breakdown: female(90, 100) },
    ];
    expect(overall(await progress({ measure: 'percentage', entries }, 'by=Sex'))).toEqual({
      Female: 82.73,
      Male: null,
      Unspecified: 50,
    });
  });
});

it('scores results, leaving out children with no figure', async () => {
  const tree = await space.sibling();
  const add = async (name: string, level: string, parentId: string, weight = 1) =>
    (await tree.admin.create(`${tree.logframe}/results`, { name, level, parentId, weight })).id;
  const scored = (resultId: string, value: number) =>
    tree.addIndicator({ resultId, periods: [year(2021, 100)], entries: [{ date: '2021-06-01', value }] });
  const own = await add('Own indicators', 'outcome', tree.resultId, 3);
  const through = await add('Through its child', 'outcome', tree.resultId);
  await tree.addIndicator({ resultId: await add('No data', 'outcome', tree.resultId, 4), periods: [year(2021, 100)] });
  await Promise.all([
    scored(own, 250),
    scored(own, 60),
    scored(await add('Ignored', 'output', own), 0),
    scored(await add('Child', 'output', through), 40),
  ]);

  const { results } = await tree.admin.read(`${tree.logframe}/progress`);
  expect(results.map(({ name, score, contribution, coverage }: any) => [name, score, contribution, coverage])).toEqual([
    ['Impact', null, 70, 50],
    ['Own indicators', 80, 0, 100],
    ['Ignored', 0, null, null],
    ['Through its child', null, 40, 100],
    ['Child', 40, null, null],
    ['No data', null, null, null],
  ]);
});

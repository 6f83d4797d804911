import { Client, outcome, succeeded } from '../support/client.js';
import { signUp, type TestUser } from '../support/people.js';
import { Workspace, year } from '../support/workspace.js';

let admin: TestUser;
beforeAll(async () => (admin = await signUp()));

/** A library indicator, and one project for each indicator given, linked to it. */
async function portfolioOf(kind: object, ...indicators: any[]) {
  const first = await Workspace.create(admin);
  const { organisation } = first;
  const { id } = await admin.create(`${organisation}/library-indicators`, { name: 'Standard', ...kind });
  const spaces = [];
  for (const [index, { project, ...indicator }] of indicators.entries()) {
    const space = await first.sibling({ name: `P${index}`, ...project });
    await space.addIndicator({ measure: (kind as any).measure, libraryIndicatorId: id, ...indicator });
    spaces.push(space);
  }
  const read = async (search = '', as: Client = admin) =>
    (await as.read(`${organisation}/portfolio?${search}`)).items[0];
  return { id, first, organisation, spaces, read };
}

const reporting = (figures: object, target: number | null = 80) => ({
  periods: [year(2021, target)],
  entries: [{ date: '2021-06-01', ...figures }],
});
const PERCENTAGE = { measure: 'percentage' };

it('pools 1 of 10 and 90 of 100 into 82.73, and weights their targets alike', async () => {
  const { id, read } = await portfolioOf(
    PERCENTAGE,
    reporting({ numerator: 1, denominator: 10 }, 25),
    reporting({ numerator: 90, denominator: 100 }, 80),
  );
  expect(await read()).toMatchObject({
    libraryIndicatorId: id,
    toDate: { actual: 82.73, target: 75, percent: 110.3 },
    overall: { actual: 82.73 },
    projects: [
      { name: 'P0', overall: { actual: 10 }, share: 9.09 },
      { name: 'P1', overall: { actual: 90 }, share: 90.91 },
    ],
    notPooled: [],
  });
});

it('names the projects that cannot be pooled, and lets one stand alone', async () => {
  const mixed = await portfolioOf(PERCENTAGE, reporting({ numerator: 1, denominator: 10 }), reporting({ value: 99 }));
  expect(await mixed.read()).toMatchObject({
    overall: { actual: 10 },
    flags: ['cannot_pool'],
    notPooled: [{ name: 'P1' }],
  });
  const alone = await portfolioOf(PERCENTAGE, reporting({ value: 99 }), { periods: [year(2021, 50)] });
  expect(await alone.read()).toMatchObject({ overall: { actual: 99, target: 80 }, notPooled: [] });
});

it('works each out over time before it adds them, by category too', async () => {
  const level = (date: string, value: number, women: number) => ({
    date,
    value,
    breakdown: [{ categories: { Sex: 'Female' }, value: women }],
  });
  const { read } = await portfolioOf(
    { measure: 'number', accumulation: 'latest' },
    { baseline: 2, periods: [year(2021, 10)], entries: [level('2021-01-01', 5, 1), level('2021-09-01', 8, 3)] },
    { baseline: 0, periods: [year(2021, 12)], entries: [level('2021-03-01', 4, 4)] },
  );
  const { toDate, categories, projects } = await read('by=Sex');
  expect(toDate).toEqual({
    actual: 12,
    target: 22,
    percent: 54.55,
    fromBaseline: 50,
    compared: { actual: 12, target: 22 },
  });
  expect(categories.map(({ name, overall }: any) => [name, overall.actual])).toEqual([
    ['Female', 7],
    ['Male', null],
    ['Unspecified', 5],
  ]);
  expect(projects.map(({ share }: any) => share)).toEqual([66.67, 33.33]);
});

it('rolls up by program', async () => {
  const { organisation, spaces, read } = await portfolioOf(
    { measure: 'number' },
    reporting({ value: 1 }),
    reporting({ value: 20 }),
  );
  const { id: programId } = await admin.create(`${organisation}/programs`, { name: 'Health' });
  await admin.change(spaces[1]!.project, { programId });
  expect([(await read()).overall.actual, (await read(`programId=${programId}`)).overall.actual]).toEqual([21, 20]);
  expect((await admin.read(`${organisation}/dashboard?programId=${programId}`)).indicators.total).toBe(1);
});

it('lets no figure of a private project reach those who may not read it, even inside a total', async () => {
  const { first, organisation, spaces, read, id } = await portfolioOf({ measure: 'number' }, reporting({ value: 1 }));
  const member = await first.addPerson('lead');
  const key = new Client((await admin.create(`${organisation}/api-keys`, { name: 'BI', role: 'lead' })).token);
  const paths = [`${organisation}/portfolio?by=Sex`, `${organisation}/dashboard`, '/review-queue'];
  const seen = () => Promise.all([member, key].flatMap((client) => paths.map((path) => client.read(path))));
  const before = await seen();

  const hidden = await first.sibling({ private: true }, { currency: 'JPY' });
  const collector = await hidden.addPerson('collector');
  const indicatorId = await hidden.addIndicator({
    libraryIndicatorId: id,
    ...reporting({ value: 500 }),
    periods: [year(2021, 1), year(2022, 1)],
  });
  await collector.create(`${hidden.logframe}/entries`, { indicatorId, date: '2021-01-01', value: 1 });
  await admin.create(`${hidden.logframe}/expenses`, { date: '2021-01-01', amount: 9 });
  const { id: activityId } = await admin.create(`${hidden.logframe}/activities`, {
    resultId: hidden.resultId,
    name: 'Secret',
  });
  await admin.create(`${hidden.logframe}/milestones`, { activityId, name: 'Secret', dueOn: '2021-01-01' });
  await admin
    .create(`${spaces[0]!.logframe}/budget-lines`, { name: 'Open', amount: 5 })
    .then(({ id: line }) => admin.delete(`${spaces[0]!.logframe}/budget-lines/${line}`));

  expect(await seen()).toEqual(before);
  expect(await outcome(member.post(`${first.project}/logframes/copy`, { sourceLogframeId: hidden.logframeId }))).toBe(
    '404 not_found',
  );
  expect((await read('', collector)).overall.actual).toBe(501);
  expect(await collector.read(`${organisation}/dashboard`)).toMatchObject({
    overdueMilestones: { items: [{ name: 'Secret' }] },
    overdueReporting: { items: [{ dueOn: '2022-12-31' }] },
  });
});

it('never adds spending across currencies', async () => {
  const euros = await Workspace.create(admin);
  for (const { logframe } of [euros, await euros.sibling(), await euros.sibling({}, { currency: 'JPY' })])
    await admin.create(`${logframe}/expenses`, { date: '2021-01-01', amount: 100 });
  expect((await admin.read(`${euros.organisation}/dashboard`)).spending).toMatchObject([
    { currency: 'EUR', spent: '200.00' },
    { currency: 'JPY', spent: '100' },
  ]);
});

it('holds linked indicators to one kind, and leaves them when the standard goes', async () => {
  const { id, first, organisation, spaces } = await portfolioOf(
    { measure: 'number', accumulation: 'running', direction: 'decrease', code: 'A-1' },
    {},
  );
  const standard = `${organisation}/library-indicators/${id}`;
  const linked = async () => (await admin.read(`${spaces[0]!.logframe}/indicators`)).items[0];
  const path = `${spaces[0]!.logframe}/indicators/${(await linked()).id}`;
  expect(await linked()).toMatchObject({ accumulation: 'running', direction: 'decrease' });
  expect(await outcome(admin.patch(path, { direction: 'increase' }))).toBe('422 direction');
  expect(
    await outcome(
      admin.patch(`${first.logframe}/indicators/${await first.addIndicator()}`, { libraryIndicatorId: id }),
    ),
  ).toBe('422 accumulation');
  expect(await outcome(admin.patch(standard, { accumulation: 'sum' }))).toBe('409 conflict');
  expect(
    await outcome(admin.post(`${organisation}/library-indicators`, { name: 'Twin', measure: 'number', code: 'a-1' })),
  ).toBe('409 already_exists');
  expect((await admin.delete(standard)).body.wouldLose).toEqual({ linksFromIndicators: 1 });
  await succeeded(admin.delete(`${standard}?confirm=true`));
  expect((await linked()).libraryIndicatorId).toBeNull();
});

import { quarters, Workspace, year } from '../support/workspace.js';

const reported = (value: number, more: object = {}) => [{ date: '2025-06-01', value, ...more }];

/** A library indicator, and a project named P0, P1 and so on for each indicator that is linked to it. */
async function portfolioOf(standard: object, indicators: object[]) {
  const space = await Workspace.create();
  const kind = { measure: 'number', ...standard };
  const { id } = await space.admin.create(`${space.organisation}/library-indicators`, {
    name: 'People reached',
    code: 'PR-1',
    ...kind,
  });
  for (const [index, indicator] of indicators.entries())
    await (await space.sibling({ name: `P${index}` })).addIndicator({ ...kind, libraryIndicatorId: id, ...indicator });
  return async (query = '') =>
    (await space.admin.read(`${space.organisation}/portfolio?asOf=2025-12-31&${query}`)).items[0];
}

const namesOf = (projects: any[]) => projects.map(({ name }) => name);

it.each(['sum', 'latest'])('compares nothing of a %s project that has no target', async (accumulation) => {
  const read = await portfolioOf({ accumulation }, [
    { periods: [year(2025, 1000)], entries: reported(200) },
    { periods: [year(2025)], entries: reported(800) },
  ]);
  expect(await read()).toMatchObject({
    toDate: { target: 1000, actual: 1000, compared: { target: 1000, actual: 200 }, percent: 20 },
    status: 'behind',
    flags: expect.arrayContaining(['uncompared_actuals']),
  });
});

it.each([
  ['sum', 'decrease', 33.33],
  ['latest', 'decrease', 33.33],
  ['sum', 'increase', 27.27],
])("counts a silent %s project's target only where higher is better: %s", async (accumulation, direction, percent) => {
  const read = await portfolioOf({ accumulation, direction }, [
    { periods: [year(2025, 10)], entries: reported(30) },
    { periods: [year(2025, 100)] },
  ]);
  expect(await read()).toMatchObject({
    toDate: { target: 110, percent },
    status: 'behind',
    notReported: [{ name: 'P1' }],
  });
});

it.each([
  [5, 0],
  [null, 0],
])('is not helped by a silent project whose baseline is %s', async (baseline, fromBaseline) => {
  const read = await portfolioOf({ accumulation: 'latest' }, [
    { baseline: 900, periods: [year(2025, 1000)], entries: reported(900) },
    { baseline, periods: [year(2025, 10)] },
  ]);
  expect(await read()).toMatchObject({ status: 'behind', toDate: { fromBaseline } });
});

it('pools only the percentages that have a target', async () => {
  const read = await portfolioOf({ measure: 'percentage' }, [
    { periods: [year(2025, 50)], entries: reported(20, { denominator: 100 }) },
    { periods: [year(2025)], entries: reported(90, { denominator: 100 }) },
  ]);
  expect(await read()).toMatchObject({
    toDate: { actual: 55, compared: { target: 50, actual: 20 }, percent: 40 },
    status: 'behind',
  });
});

it('pools averages by their denominators, or else takes their mean and says so', async () => {
  const yields = async (one?: number, other?: number) =>
    (
      await portfolioOf({ measure: 'average' }, [
        { periods: [year(2025, 2)], entries: reported(2, { denominator: one }) },
        { periods: [year(2025, 4)], entries: reported(2.4, { denominator: other }) },
      ])
    )();
  expect(await yields(30, 10)).toMatchObject({ toDate: { actual: 2.1, target: 2.5 }, flags: [] });
  expect(await yields()).toMatchObject({ toDate: { actual: 2.2, target: 3 }, flags: ['unweighted'], notPooled: [] });
});

it.each(['people', null])('leaves out and names a project in another unit, if the library says %s', async (unit) => {
  const read = await portfolioOf({ unit }, [
    { unit: 'People', entries: reported(500) },
    { unit: 'households', entries: reported(100) },
    { unit: null, entries: reported(0) },
  ]);
  const { overall, flags, notPooled, projects } = await read();
  expect([overall.actual, flags, namesOf(notPooled), namesOf(projects)]).toEqual([
    500,
    ['mixed_units'],
    ['P1'],
    ['P0', 'P2'],
  ]);
});

it('names the projects that have its name or its code but no link', async () => {
  const unlinked = { libraryIndicatorId: null, entries: reported(7) };
  const read = await portfolioOf({}, [
    { name: 'People reached', entries: reported(1) },
    { ...unlinked, name: ' people  REACHED' },
    { ...unlinked, code: 'pr-1' },
    { ...unlinked, name: 'People trained', code: 'PR-2' },
  ]);
  const { overall, notLinked } = await read();
  expect([overall.actual, namesOf(notLinked)]).toEqual([1, ['P1', 'P2']]);
});

it('does not name a private project to someone who may not read it', async () => {
  const space = await Workspace.create();
  await space.admin.create(`${space.organisation}/library-indicators`, { name: 'Indicator', measure: 'number' });
  await (await space.sibling({ private: true })).addIndicator();
  const notLinkedFor = async (user: any) =>
    (await user.read(`${space.organisation}/portfolio`)).items[0].notLinked.length;
  expect([await notLinkedFor(space.admin), await notLinkedFor(await space.addPerson('member'))]).toEqual([1, 0]);
});

it('gives one year, and targets by category', async () => {
  const female = (value: number) => [{ categories: { Sex: 'Female' }, value }];
  const project = {
    periods: [year(2024, 100), { ...year(2025, 100), targetBreakdown: female(60) }],
    entries: [{ date: '2024-06-01', value: 70 }, ...reported(90, { breakdown: female(20) })],
  };
  const { range, projects, categories } = await (await portfolioOf({}, [project, project]))('from=2025-01-01&by=Sex');
  expect([range, projects[0].range]).toEqual([
    { target: 200, actual: 180, percent: 90 },
    { target: 100, actual: 90, percent: 90 },
  ]);
  expect(categories[0]).toMatchObject({ status: 'behind', toDate: { target: 120, actual: 40, percent: 33.33 } });
});

it('shows reporting as overdue since the first period that has no report', async () => {
  const space = await Workspace.create();
  const add = (name: string, entries: object[]) => space.addIndicator({ name, periods: quarters(2025, 10), entries });
  await add('Late start', [{ date: '2025-11-01', value: 1 }]);
  await add(
    'Nothing to count',
    quarters(2025).map(({ end }) => ({ date: end, nil: true })),
  );
  const { overdueReporting, indicators } = await space.admin.read(`${space.organisation}/dashboard?asOf=2026-01-15`);
  expect(overdueReporting).toMatchObject({ total: 1, items: [{ name: 'Late start', dueOn: '2025-03-31' }] });
  expect(indicators.byFlag).toEqual({ missing_reports: 1 });
});

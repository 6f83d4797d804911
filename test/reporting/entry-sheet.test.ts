import { outcome } from '../support/client.js';
import { quarters, Workspace, year } from '../support/workspace.js';

const Q2 = 'start=2025-04-01&end=2025-06-30';

const sheetOf = (space: Workspace, query: string, who = space.admin) =>
  who.read(`${space.logframe}/entry-sheet?${query}`);

it('gives each indicator of a period its target, the figure before, and a row for each site', async () => {
  const space = await Workspace.create();
  const entries = [
    { date: '2025-02-01', site: 'North', value: 3 },
    { date: '2025-02-01', site: 'South', value: 4 },
    { date: '2025-05-01', site: 'north ', value: 5 },
    { date: '2025-05-01', site: 'West', value: 1 },
    { date: '2025-06-01', site: 'West', value: 1 },
  ];
  const id = await space.addIndicator({ periods: quarters(2025, 10), entries });
  await space.addIndicator({ periods: [year(2025)] });
  await space.addIndicator({ periods: quarters(2025), formula: { operation: 'sum', indicatorIds: [id] } });
  const { period, indicators } = await sheetOf(space, Q2);
  expect(period).toMatchObject({ indicators: 1, unreported: 0, closed: false });
  expect(indicators).toMatchObject([{ id, period: { target: 10, actual: 7 }, previousPeriod: { actual: 7 } }]);
  expect(indicators[0].rows.map(({ site, entryCount, entry }: any) => [site, entryCount, entry?.value])).toEqual([
    ['North', 1, 5],
    ['South', 0, undefined],
    ['West', 2, undefined],
  ]);
});

it("does not offer a quarter's entry as the year's figure, nor the year's as a quarter's", async () => {
  const space = await Workspace.create();
  const periods = [year(2024), ...quarters(2024), ...quarters(2025), year(2025)];
  const indicatorId = await space.addIndicator({ periods, entries: [{ date: '2025-02-01', value: 40 }] });
  const [whole] = (await sheetOf(space, 'start=2025-01-01&end=2025-12-31')).indicators;
  expect(whole).toMatchObject({
    holdsShorterPeriods: true,
    period: { actual: 40 },
    previousPeriod: { start: '2024-01-01', end: '2024-12-31' },
    rows: [{ site: null, entryCount: 0 }],
  });
  const total = { indicatorId, periodId: whole.period.id, date: '2025-12-31', value: 250 };
  await space.admin.create(`${space.logframe}/entries`, total);
  const fourth = await sheetOf(space, 'end=2025-12-31');
  expect([fourth.period.start, fourth.indicators[0].rows[0].entryCount]).toEqual(['2025-10-01', 0]);
});

it('says who may change an entry', async () => {
  const space = await Workspace.create();
  const indicatorId = await space.addIndicator({ periods: quarters(2025) });
  const [author, other] = [await space.addPerson('collector'), await space.addPerson('collector')];
  await author.create(`${space.logframe}/entries`, { indicatorId, date: '2025-05-01', value: 1 });
  const editable = (...people: any[]) =>
    Promise.all(people.map(async (who) => (await sheetOf(space, Q2, who)).indicators[0].rows[0].entry.editable));
  expect(await editable(author, other, space.admin)).toEqual([true, false, true]);
  await space.admin.change(space.logframe, { lockedThrough: '2025-06-30' });
  expect(await editable(author, space.admin)).toEqual([false, false]);
});

it('opens on the period that has just ended until that is done, and then on the one that is running', async () => {
  const space = await Workspace.create();
  expect(await sheetOf(space, '')).toEqual({ indicators: [] });
  const indicatorId = await space.addIndicator({ periods: quarters(2025) });
  const opened = async () => (await sheetOf(space, 'asOf=2025-07-10')).period.end;
  expect(await opened()).toBe('2025-06-30');
  await space.admin.create(`${space.logframe}/entries`, { indicatorId, date: '2025-05-01', value: 1 });
  expect(await opened()).toBe('2025-09-30');
  expect(await outcome(space.admin.get(`${space.logframe}/entry-sheet?start=2025-01-01`))).toBe('422 end');
});

it('sets the target and the figure before beside what awaits review', async () => {
  const space = await Workspace.create();
  const periods = [...quarters(2025, 10), year(2025, 40)];
  const indicatorId = await space.addIndicator({ periods, entries: [{ date: '2025-02-01', value: 8 }] });
  const collector = await space.addPerson('collector');
  await collector.create(`${space.logframe}/entries`, { indicatorId, date: '2025-05-01', value: 90 });
  await collector.create(`${space.logframe}/expenses`, { date: '2025-05-02', amount: '12.50' });
  const [entry, expense] = (await space.admin.read(`/review-queue?logframeId=${space.logframeId}`)).items;
  expect(entry).toMatchObject({
    createdByName: 'collector',
    entry: { value: 90 },
    period: { start: '2025-04-01', target: 10, actual: null },
    previousPeriod: { actual: 8 },
  });
  expect(expense).toMatchObject({ evidence: 0, expense: { amount: '12.50', currency: 'EUR' } });
});

it('tells a reviewer where a figure would not simply be added, and what a fraction comes to', async () => {
  const space = await Workspace.create();
  const collector = await space.addPerson('collector');
  const send = (entry: object) => collector.create(`${space.logframe}/entries`, { value: 1, ...entry });
  const added = await space.addIndicator({ periods: quarters(2025) });
  const level = await space.addIndicator({ periods: quarters(2025), measure: 'percentage' });
  await send({ indicatorId: added, date: '2025-01-01', site: 'North' });
  await send({ indicatorId: added, date: '2025-02-01', periodId: (await space.progressOf(added)).periods[0].id });
  await send({ indicatorId: added, date: '2025-03-01' });
  await send({ indicatorId: level, date: '2025-04-01', site: 'North', value: null, numerator: 54, denominator: 90 });
  await send({ indicatorId: level, date: '2025-05-01' });
  await send({ indicatorId: level, date: '2025-07-01' });
  const { items } = await space.admin.read(`/review-queue?logframeId=${space.logframeId}`);
  expect(items.map(({ overlaps }: any) => overlaps.join())).toEqual([
    'covered_by_total',
    'covers_others',
    '',
    'with_and_without_site',
    'with_and_without_site',
    '',
  ]);
  expect(items[3].rate).toBe(60);
});

it('marks a period whose only report is that there was nothing to count', async () => {
  const space = await Workspace.create();
  const entries = [
    { date: '2025-02-01', nil: true },
    { date: '2025-05-01', nil: true },
    { date: '2025-05-02', value: 0 },
  ];
  const { periods } = await space.progressOf(await space.addIndicator({ periods: quarters(2025), entries }));
  expect(periods.map(({ nil }: any) => nil)).toEqual([true, undefined, undefined, undefined]);
});

it('lists what each indicator can be broken down by, and a formula by what its operands can', async () => {
  const space = await Workspace.create();
  const breakdown = [{ categories: { Sex: 'Female' }, value: 1 }];
  const bySex = await space.addIndicator({ entries: [{ date: '2025-01-01', value: 2, breakdown }] });
  const bySite = await space.addIndicator({ entries: [{ date: '2025-01-01', value: 2, site: 'North' }] });
  const targeted = await space.addIndicator({ periods: [{ ...year(2025, 5), targetBreakdown: breakdown }] });
  await space.addIndicator({ entries: [{ date: '2025-01-01', value: 2 }] });
  const formula = await space.addIndicator({ formula: { operation: 'sum', indicatorIds: [bySex, bySite] } });
  expect((await space.admin.read(`${space.logframe}/breakdowns`)).indicators).toEqual([
    { indicatorId: bySex, dimensions: ['Sex'], hasSites: false },
    { indicatorId: bySite, dimensions: [], hasSites: true },
    { indicatorId: targeted, dimensions: ['Sex'], hasSites: false },
    { indicatorId: formula, dimensions: ['Sex'], hasSites: true },
  ]);
});

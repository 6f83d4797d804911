import { type Client, outcome, succeeded } from '../support/client.js';
import { Workspace } from '../support/workspace.js';

// A year in one project. After each step, every figure is compared with this table, as the viewer sees it.
//
// People trained: 100 a quarter, linked to the library. The budget is 1,000.00 EUR for the calendar year.

type Row = [
  asOf: string,
  actual: number | null,
  target: number,
  percent: number | null,
  status: string,
  spent: string,
  remaining: string,
  awaiting: [number, number],
  overdue: [reporting: number, milestones: number],
];

const TABLE = {
  planned: ['2025-03-31', null, 100, null, 'no_data', '0.00', '1000.00', [0, 0], [1, 1]],
  submitted: ['2025-03-31', null, 100, null, 'no_data', '0.00', '1000.00', [2, 1], [1, 1]],
  // 50 of 100; 200 USD at 0.9 is 180.00
  partlyApproved: ['2025-03-31', 50, 100, 50, 'behind', '180.00', '820.00', [0, 0], [0, 0]],
  resubmitted: ['2025-03-31', 50, 100, 50, 'behind', '180.00', '820.00', [1, 0], [0, 0]],
  // 50 + 40
  quarterClosed: ['2025-03-31', 90, 100, 90, 'on_track', '180.00', '820.00', [0, 0], [0, 0]],
  // 90 + 150 of 200; 180 + 700 - 30.50
  secondQuarter: ['2025-06-30', 240, 200, 120, 'ahead', '849.50', '150.50', [0, 0], [0, 0]],
  // 90 + 105; the refund is gone
  corrected: ['2025-06-30', 195, 200, 97.5, 'on_track', '880.00', '120.00', [0, 0], [0, 0]],
  // Both of the second quarter are returned
  takenBack: ['2025-06-30', 90, 200, 45, 'behind', '180.00', '820.00', [0, 0], [1, 0]],
  // 195 + 0 + 130 of 400; 880 + 200
  yearEnd: ['2025-12-31', 325, 400, 81.25, 'behind', '1080.00', '-80.00', [0, 0], [0, 0]],
} satisfies Record<string, Row>;

it('keeps progress, budget, portfolio and dashboard right through a year', async () => {
  const space = await Workspace.create();
  const { admin, organisation, project, logframe, resultId } = space;
  const [lead, collector, viewer] = [
    await space.addPerson('lead'),
    await space.addPerson('collector'),
    await space.addPerson('viewer'),
  ];
  const make = async (by: Client, name: string, body: object) => (await by.create(`${logframe}/${name}`, body)).id;

  async function expectFigures([asOf, actual, target, percent, status, spent, remaining, awaiting, overdue]: Row) {
    const [progress, budget, portfolio, dashboard] = await Promise.all(
      [`${logframe}/progress`, `${logframe}/budget`, `${organisation}/portfolio`, `${organisation}/dashboard`].map(
        (path) => viewer.read(`${path}?asOf=${asOf}`),
      ),
    );
    const standing = { status, toDate: { actual, target, percent }, overall: { actual, target: 400 } };
    const score = percent && Math.min(percent, 100);
    expect(progress).toMatchObject({ indicators: [standing], results: [{ score }] });
    expect(portfolio.items).toMatchObject([standing]);
    expect(budget).toMatchObject({
      planned: '1000.00',
      spent,
      remaining,
      byResult: [{ spent, score }, { spent: '0.00' }],
      byActivity: [{ spent }, {}],
      byCategory: [{ spent }, {}],
    });
    expect(dashboard).toMatchObject({
      indicators: { total: 1, byStatus: { [status]: 1 } },
      spending: [{ currency: 'EUR', spent, remaining }],
      awaitingReview: { entries: awaiting[0], expenses: awaiting[1] },
      overdueReporting: { total: overdue[0] },
      overdueMilestones: { total: overdue[1] },
    });
    expect([(await lead.read('/review-queue')).total, (await collector.read('/review-queue')).total]).toEqual([
      awaiting[0] + awaiting[1],
      0,
    ]);
    return budget;
  }

  const { id: libraryIndicatorId } = await admin.create(`${organisation}/library-indicators`, {
    name: 'People trained',
    measure: 'number',
  });
  const indicatorId = await make(lead, 'indicators', {
    resultId,
    name: 'Farmers trained',
    measure: 'number',
    libraryIndicatorId,
  });
  await succeeded(
    lead.put(`${logframe}/indicators/${indicatorId}/periods`, {
      frequency: 'quarterly',
      start: '2025-01-01',
      end: '2025-12-31',
      target: 100,
    }),
  );
  const activityId = await make(lead, 'activities', {
    resultId,
    name: 'Training',
    start: '2025-01-01',
    end: '2025-12-31',
    leadId: collector.id,
  });
  const milestoneId = await make(lead, 'milestones', { activityId, name: 'Venue booked', dueOn: '2025-02-01' });
  const budgetLineId = await make(lead, 'budget-lines', {
    activityId,
    name: 'Trainers',
    category: 'Staff',
    amount: 1000,
  });
  await expectFigures(TABLE.planned);

  const report = (by: Client, date: string, value: number) => make(by, 'entries', { indicatorId, date, value });
  const spend = (by: Client, date: string, amount: string, rest = {}) =>
    make(by, 'expenses', { budgetLineId, date, amount, ...rest });
  const [february, march] = [await report(collector, '2025-02-10', 50), await report(collector, '2025-03-31', 400)];
  const fees = await spend(collector, '2025-03-01', '200', { currency: 'USD', exchangeRate: '0.9' });
  await expectFigures(TABLE.submitted);

  await lead.create(`${logframe}/entries/${february}/approve`);
  await lead.create(`${logframe}/entries/${march}/return`, { reason: 'One zero too many' });
  await lead.create(`${logframe}/expenses/approve`, { ids: [fees] });
  await lead.change(`${logframe}/milestones/${milestoneId}`, { completedOn: '2025-02-05' });
  await expectFigures(TABLE.partlyApproved);

  await collector.change(`${logframe}/entries/${march}`, { value: 40 });
  await expectFigures(TABLE.resubmitted);

  expect(await lead.create(`${logframe}/entries/approve`, { ids: [february, march] })).toEqual({ changed: 1 });
  await lead.change(logframe, { lockedThrough: '2025-03-31' });
  expect(await outcome(collector.post(`${logframe}/entries`, { indicatorId, date: '2025-03-31', value: 1 }))).toBe(
    '409 locked',
  );
  // 90 of 365 days have passed, and 18% is spent.
  expect(await expectFigures(TABLE.quarterClosed)).toMatchObject({
    percentSpent: 18,
    percentElapsed: 24.66,
    flags: [],
    byResult: [{ flags: [] }, {}],
  });

  const may = await report(lead, '2025-05-01', 150);
  const [hall, refund] = [await spend(lead, '2025-05-02', '700'), await spend(admin, '2025-06-01', '-30.50')];
  // 84.95% is spent in 181 of 365 days.
  expect((await expectFigures(TABLE.secondQuarter)).byResult[0]).toMatchObject({
    percentSpent: 84.95,
    percentElapsed: 49.59,
    flags: ['ahead_of_results'],
  });

  await lead.change(`${logframe}/entries/${may}`, { value: 105 });
  await succeeded(lead.delete(`${logframe}/expenses/${refund}`));
  await expectFigures(TABLE.corrected);

  await admin.create(`${logframe}/entries/return`, { ids: [may], reason: 'No evidence' });
  await admin.create(`${logframe}/expenses/${hall}/return`, { reason: 'No invoice' });
  await expectFigures(TABLE.takenBack);

  await admin.create(`${logframe}/entries/${may}/approve`);
  await admin.create(`${logframe}/expenses/${hall}/approve`);
  await report(lead, '2025-09-30', 0);
  await report(lead, '2025-12-31', 130);
  await spend(lead, '2025-12-31', '200');
  expect(await expectFigures(TABLE.yearEnd)).toMatchObject({
    percentSpent: 108,
    percentElapsed: 100,
    flags: ['overspent'],
  });
  await expectFigures(TABLE.quarterClosed);

  await lead.change(logframe, { lockedThrough: null, reason: 'Archiving' });
  for (const scope of [logframe, project]) {
    await succeeded(admin.delete(`${scope}?confirm=true`));
    expect(await viewer.read(`${organisation}/dashboard`)).toMatchObject({
      projects: 0,
      indicators: { total: 0 },
      spending: [],
    });
    expect((await viewer.read(`${organisation}/portfolio`)).items).toMatchObject([
      { overall: { actual: null, target: null }, projects: [] },
    ]);
    await admin.create(`${scope}/restore`);
    await expectFigures(TABLE.yearEnd);
  }
});

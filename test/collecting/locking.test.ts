import { type ApiResponse, type Client, outcome, statusOf } from '../support/client.js';
import { query } from '../support/database.js';
import { storedState } from '../support/importing.js';
import { Workspace, year } from '../support/workspace.js';

const CLOSED = '2021-12-31';

let space: Workspace;
let indicatorId: string;
const paths: Record<string, string> = {};

beforeAll(async () => {
  space = await Workspace.create();
  const { admin, logframe, organisation } = space;
  const breakdown = [{ categories: { Sex: 'Male' }, value: 1 }];
  indicatorId = await space.addIndicator({
    periods: [year(2021, 10), year(2022, 10)],
    entries: [
      { date: CLOSED, value: 5, breakdown },
      { date: '2022-01-01', value: 1 },
    ],
  });
  const waiting = await (
    await space.addPerson('collector')
  ).create(`${logframe}/entries`, { indicatorId, date: CLOSED, value: 9 });
  const itemPaths = async (collection: string) =>
    (await admin.read(collection)).items.map(({ id }: any) => `${collection}/${id}`);
  paths.indicator = `${logframe}/indicators/${indicatorId}`;
  paths.waiting = `${logframe}/entries/${waiting.id}`;
  [paths.closedEntry, , paths.openEntry] = await itemPaths(`${logframe}/entries`);
  [paths.closedPeriod] = await itemPaths(`${paths.indicator}/periods`);
  [paths.dimension] = await itemPaths(`${organisation}/dimensions`);
  const activityId = (await admin.create(`${logframe}/activities`, { resultId: space.resultId, name: 'Activity' })).id;
  const budgetLineId = (await admin.create(`${logframe}/budget-lines`, { activityId, name: 'Line', amount: 10 })).id;
  const expenseId = (await admin.create(`${logframe}/expenses`, { budgetLineId, date: CLOSED, amount: 1 })).id;
  paths.evidence = `${logframe}/evidence/${(await admin.create(`${logframe}/evidence`, { expenseId, url: 'https://example.org' })).id}`;
  Object.assign(paths, {
    line: `${logframe}/budget-lines/${budgetLineId}`,
    expense: `${logframe}/expenses/${expenseId}`,
    waitingId: waiting.id,
    operandId: await space.addIndicator(),
  });
  await admin.change(logframe, { lockedThrough: CLOSED });
});

const entry = (date: string) => ({ indicatorId, date, value: 1 });

it.each<[string, (admin: Client) => Promise<ApiResponse>]>([
  ['adding an entry', (admin) => admin.post(`${space.logframe}/entries`, entry(CLOSED))],
  [
    'a batch with one closed entry',
    (admin) => admin.post(`${space.logframe}/entries/batch`, { entries: [entry('2022-02-01'), entry(CLOSED)] }),
  ],
  ['changing an entry', (admin) => admin.patch(paths.closedEntry!, { value: 6 })],
  ['moving an entry out', (admin) => admin.patch(paths.closedEntry!, { date: '2022-02-01' })],
  ['moving an entry in', (admin) => admin.patch(paths.openEntry!, { date: CLOSED })],
  ['deleting an entry', (admin) => admin.delete(paths.closedEntry!)],
  ['approving', (admin) => admin.post(`${paths.waiting}/approve`)],
  ['returning', (admin) => admin.post(`${paths.closedEntry}/return`, { reason: 'No' })],
  ['approving in bulk', (admin) => admin.post(`${space.logframe}/entries/approve`, { ids: [paths.waitingId] })],
  ['adding an expense', (admin) => admin.post(`${space.logframe}/expenses`, { date: CLOSED, amount: 1 })],
  ['changing an expense', (admin) => admin.patch(paths.expense!, { amount: 2 })],
  ['returning an expense', (admin) => admin.post(`${paths.expense}/return`, { reason: 'No' })],
  ['deleting an expense', (admin) => admin.delete(`${paths.expense}?confirm=true`)],
  ['deleting its evidence', (admin) => admin.delete(paths.evidence!)],
  ['deleting its budget line', (admin) => admin.delete(`${paths.line}?confirm=true`)],
  [
    'giving the indicator a formula',
    (admin) =>
      admin.patch(`${paths.indicator}?confirm=true`, {
        formula: { operation: 'sum', indicatorIds: [paths.operandId] },
      }),
  ],
  ['adding a period', (admin) => admin.post(`${paths.indicator}/periods`, year(2020))],
  ['changing a target', (admin) => admin.patch(paths.closedPeriod!, { target: 5 })],
  ['setting periods without it', (admin) => admin.put(`${paths.indicator}/periods`, { periods: [year(2022, 10)] })],
  ['redefining the indicator', (admin) => admin.patch(`${paths.indicator}?confirm=true`, { accumulation: 'latest' })],
  ['deleting the indicator', (admin) => admin.delete(`${paths.indicator}?confirm=true`)],
  ['deleting the result', (admin) => admin.delete(`${space.logframe}/results/${space.resultId}?confirm=true`)],
  ['deleting the dimension', (admin) => admin.delete(`${paths.dimension}?confirm=true`)],
  ['deleting the logframe', (admin) => admin.delete(`${space.logframe}?confirm=true`)],
  ['deleting the project', (admin) => admin.delete(`${space.project}?confirm=true`)],
  ['deleting the organisation', (admin) => admin.delete(`${space.organisation}?confirm=true`)],
])('refuses %s, and changes nothing', async (_name, attempt) => {
  const before = await storedState(space.organisation);
  const { status, body } = await attempt(space.admin);
  expect([status, body.code, body.detail]).toEqual([
    409,
    'locked',
    expect.stringContaining(`closed through ${CLOSED}`),
  ]);
  expect(await storedState(space.organisation)).toBe(before);
});

it('leaves what comes after the lock open', async () => {
  expect(await outcome(space.admin.patch(paths.openEntry!, { value: 2 }))).toBe('200');
  expect(
    await outcome(space.admin.put(`${paths.indicator}/periods`, { periods: [year(2021, 10), year(2022, 20)] })),
  ).toBe('200');
});

it('needs a reason to move back, and records it', async () => {
  const { admin, logframe, logframeId, project } = await space.sibling({}, { lockedThrough: CLOSED });
  for (const lockedThrough of ['2021-06-30', null])
    expect(await outcome(admin.patch(logframe, { lockedThrough }))).toBe('422 reason');
  await admin.change(logframe, { lockedThrough: null, reason: 'Late report' });
  expect((await admin.read(`${project}/audit?resourceId=${logframeId}`)).items[0]).toMatchObject({
    action: 'unlock',
    reason: 'Late report',
    before: { lockedThrough: CLOSED },
  });
});

it('lets nothing in once the lock is acknowledged, however writes race with it', async () => {
  const racing = await space.sibling();
  const id = await racing.addIndicator({ entries: [{ date: CLOSED, value: 0 }] });
  const write = () =>
    statusOf(racing.admin.post(`${racing.logframe}/entries`, { indicatorId: id, date: CLOSED, value: 1 }));
  const early = Array.from({ length: 6 }, write);
  const lock = racing.admin.change(racing.logframe, { lockedThrough: CLOSED });
  const late = Array.from({ length: 12 }, write);
  const atLock = await lock.then(() =>
    query('select sum(value)::int as total from entries where indicator_id = $1', [id]),
  );
  const statuses = await Promise.all([...early, ...late]);
  expect(statuses.filter((status) => status !== 409)).toEqual(Array(atLock[0].total).fill(201));
  expect((await racing.progressOf(id)).overall.actual).toBe(atLock[0].total);
});

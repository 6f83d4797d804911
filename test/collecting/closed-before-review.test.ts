import { outcome } from '../support/client.js';
import { Workspace } from '../support/workspace.js';

it('keeps what is closed before review in the queue and the dashboard, and tells its author once', async () => {
  const space = await Workspace.create();
  const { admin, logframe, organisation } = space;
  const [author, other] = [await space.addPerson('collector'), await space.addPerson('collector')];
  const indicatorId = await space.addIndicator();
  const entry = await author.create(`${logframe}/entries`, { indicatorId, date: '2025-03-31', value: 1 });
  const expense = await author.create(`${logframe}/expenses`, { date: '2025-02-01', amount: '5' });
  await other.create(`${logframe}/entries`, { indicatorId, date: '2025-05-01', value: 2 });
  for (const lockedThrough of ['2025-03-31', '2025-03-31', '2025-04-30'])
    await admin.change(logframe, { lockedThrough });

  const closedness = async (filter = '') =>
    (await admin.read(`/review-queue${filter}`)).items.map(({ closed }: any) => closed);
  expect([await closedness(), await closedness('?closed=false')]).toEqual([[true, true, false], [false]]);
  expect((await admin.read(`${organisation}/dashboard`)).awaitingReview).toEqual({ entries: 2, expenses: 1 });
  expect((await author.read('/me/notifications?sort=createdAt')).items).toMatchObject([
    { kind: 'closed_before_review', subjectIds: [expense.id] },
    { kind: 'closed_before_review', subjectIds: [entry.id], message: expect.stringContaining('through 2025-03-31') },
  ]);
  expect((await other.read('/me/notifications')).total).toBe(0);
  expect(await outcome(admin.post(`${logframe}/entries/${entry.id}/approve`))).toBe('409 locked');

  await admin.change(logframe, { lockedThrough: '2025-02-28', reason: 'A late review' });
  expect([await closedness(), (await author.read('/me/notifications')).total]).toEqual([[true, false, false], 2]);
  expect(await outcome(admin.post(`${logframe}/entries/${entry.id}/approve`))).toBe('200');
});

import { randomUUID } from 'node:crypto';
import { addDays, today } from '../../src/domain/days.js';
import { type Client, outcome } from '../support/client.js';
import { runJob } from '../support/jobs.js';
import { mailFor, requestResetLink } from '../support/mail.js';
import type { TestUser } from '../support/people.js';
import { Workspace, year } from '../support/workspace.js';

const titlesFor = async (user: Client, search = '') =>
  (await user.read(`/me/notifications?sort=createdAt${search}`)).items.map(({ title }: any) => title);

/** Mail is sent in order, so once a later message has arrived, no earlier one is still to come. */
async function subjectsMailedTo({ email }: TestUser) {
  await requestResetLink(email);
  return mailFor(email)
    .map((message) => /^Subject: (.*)/m.exec(message)![1]!)
    .filter((subject) => !/^(Join|Reset)/.test(subject));
}

it('tells leads what awaits them and authors what came back, by mail unless they turn it off', async () => {
  const space = await Workspace.create();
  const { admin, logframe } = space;
  const [lead, quiet, collector] = [
    await space.addPerson('lead'),
    await space.addPerson('lead'),
    await space.addPerson('collector'),
  ];
  await quiet.change('/me', { mailNotifications: false });
  const entry = { indicatorId: await space.addIndicator(), date: '2025-01-01', value: 1 };
  const ids = (await collector.create(`${logframe}/entries/batch`, { entries: [entry, entry] })).entries.map(
    ({ id }: any) => id,
  );
  await collector.create(`${logframe}/expenses`, { date: '2025-01-02', amount: '5' });

  const awaiting = ['2 entries to review in "Logframe"', '1 expense to review in "Logframe"'];
  expect([await titlesFor(lead), await titlesFor(quiet), await titlesFor(admin)]).toEqual([awaiting, awaiting, []]);
  expect((await lead.read('/review-queue?sort=-date&pageSize=2')).items).toMatchObject([
    { kind: 'expense', summary: '5.00 EUR' },
    { kind: 'entry', subject: 'Indicator', summary: '1' },
  ]);
  expect((await lead.read('/review-queue?kind=entry')).total).toBe(2);
  // The second came while the first was unread.
  expect([await subjectsMailedTo(lead), await subjectsMailedTo(quiet)]).toEqual([awaiting.slice(0, 1), []]);

  expect(
    await outcome(lead.post(`${logframe}/entries/return`, { ids: [...ids, randomUUID()], reason: 'Count again' })),
  ).toBe('404 not_found');
  for (let times = 0; times < 2; times++)
    await lead.create(`${logframe}/entries/return`, { ids, reason: 'Count again' });
  const { items } = await collector.read('/me/notifications');
  expect(items).toMatchObject([{ kind: 'returned', subjectIds: ids, message: expect.stringContaining('Count again') }]);
  expect(await subjectsMailedTo(collector)).toEqual(['2 entries returned to you in "Logframe"']);

  expect(await outcome(lead.post(`/me/notifications/${items[0].id}/read`))).toBe('404 not_found');
  await collector.create(`/me/notifications/${items[0].id}/read`);
  await lead.create('/me/notifications/read');
  expect([
    await titlesFor(collector, '&read=false'),
    await titlesFor(lead, '&read=false'),
    await titlesFor(quiet, '&read=false'),
  ]).toEqual([[], [], awaiting]);
  await quiet.create(`${space.organisation}/leave`);
  expect(await titlesFor(quiet)).toEqual([]);
});

it('tells once of a period that ended without data, however often and wherever the job runs', async () => {
  const space = await Workspace.create();
  const [yesterday, start] = [addDays(today(), -1), addDays(today(), -9)];
  const periods = [year(2021), { start, end: yesterday }, { start: today(), end: today() }];
  const missing = await space.addIndicator({ periods });
  await space.addIndicator({ periods, entries: [{ date: start, value: 0 }] });
  await Promise.all([runJob('find-missing-data'), runJob('find-missing-data')]);
  expect((await space.admin.read('/me/notifications')).items).toMatchObject([
    { kind: 'period_without_data', subjectIds: [missing] },
  ]);
  expect(await subjectsMailedTo(space.admin)).toEqual([`A period ended on ${yesterday} without data in "Logframe"`]);
});

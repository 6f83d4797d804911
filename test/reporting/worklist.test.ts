import { quarters, Workspace, year } from '../support/workspace.js';

async function tasksOf(space: Workspace, who: any) {
  const lists = await who.read(`${space.organisation}/worklist?asOf=2025-09-15`);
  const brief = ({ items }: any) => items.map(({ kind, end, count }: any) => `${count} ${kind} ${end ?? ''}`.trim());
  return Object.fromEntries(Object.entries(lists).map(([name, list]) => [name, brief(list)]));
}

it('gives each role what it can act on', async () => {
  const space = await Workspace.create();
  const { admin, logframe } = space;
  const [collector, viewer] = [await space.addPerson('collector'), await space.addPerson('viewer')];
  const indicatorId = await space.addIndicator({ periods: [...quarters(2025), year(2025)] });
  await space.addIndicator({ periods: quarters(2025) });
  await collector.create(`${logframe}/entries`, { indicatorId, date: '2025-05-01', value: 1 });
  const { id } = await collector.create(`${logframe}/entries`, { indicatorId, date: '2025-02-01', value: 1 });
  await admin.create(`${logframe}/entries/${id}/return`, { reason: 'Check it' });

  const reporting = { overdue: ['1 entry 2025-06-30', '2 entry 2025-03-31'], due: ['2 entry 2025-09-30'] };
  expect(await tasksOf(space, collector)).toEqual({
    ...reporting,
    returned: ['1 entry 2025-03-31'],
    awaitingReview: [],
  });
  expect(await tasksOf(space, admin)).toEqual({ ...reporting, returned: [], awaitingReview: ['1 entry'] });
  expect(await tasksOf(space, viewer)).toEqual({ overdue: [], due: [], returned: [], awaitingReview: [] });

  await admin.change(logframe, { lockedThrough: '2025-06-30' });
  for (const who of [collector, admin])
    expect(await tasksOf(space, who)).toEqual({ overdue: [], due: reporting.due, returned: [], awaitingReview: [] });
});

it('counts the statuses of each logframe, in the projects that the caller may read', async () => {
  const space = await Workspace.create();
  for (const value of [10, 10, 1])
    await space.addIndicator({ periods: [year(2024, 10)], entries: [{ date: '2024-06-01', value }] });
  await (await space.sibling({ name: 'Secret', private: true })).addIndicator();
  const standings = async (who: any) => (await who.read(`${space.organisation}/standings`)).items;
  expect(await standings(await space.addPerson('member'))).toMatchObject([
    { name: 'Project', logframes: [{ indicators: { total: 3, byStatus: { on_track: 2, behind: 1 } } }] },
  ]);
  expect(await standings(space.admin)).toMatchObject([
    {},
    { name: 'Secret', logframes: [{ indicators: { total: 1 } }] },
  ]);
});

it('adds up the days of each person, leaving out work that is over', async () => {
  const { admin, logframe, resultId } = await Workspace.create();
  const add = (fields: object) => admin.create(`${logframe}/activities`, { resultId, name: 'Drill', ...fields });
  const person = (name: string, days?: number) => ({ kind: 'person', name, days });
  await add({ leadId: admin.id, resources: [person('Admin', 0.1), person('Engineer', 20)] });
  await add({ resources: [person('admin', 0.2), person('engineer')] });
  const { id: activityId } = await add({ resources: [person('Engineer', 99)] });
  await admin.create(`${logframe}/status-updates`, { activityId, status: 'completed' });
  expect((await admin.read(`${logframe}/workload`)).carriers).toEqual([
    { kind: 'person', name: 'Engineer', activities: 2, leads: 0, days: 20, withoutDays: 1 },
    { kind: 'person', name: 'admin', activities: 2, leads: 1, days: 0.3, withoutDays: 0 },
  ]);
});

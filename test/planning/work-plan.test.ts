import { type Client, outcome } from '../support/client.js';
import { createFixture } from '../support/fixtures.js';
import type { Fixture } from '../support/resource.js';
import { Workspace } from '../support/workspace.js';

let space: Workspace;
beforeAll(async () => (space = await Workspace.create()));

const make = async (name: string, body: object, within = space, by: Client = space.admin) =>
  (await by.create(`${within.logframe}/${name}`, body)).id;

it('gives an activity the state of its latest status update, which only its author or a lead may change', async () => {
  const [collector, colleague] = [await space.addPerson('collector'), await space.addPerson('collector')];
  const activityId = await make('activities', {
    resultId: space.resultId,
    name: 'Drill',
    deliverables: [{ name: 'Report' }],
  });
  const read = () => space.admin.read(`${space.logframe}/activities/${activityId}`);
  expect(await read()).toMatchObject({
    status: 'planned',
    percentComplete: null,
    deliverables: [{ name: 'Report', done: false }],
  });
  const latest = await make(
    'status-updates',
    { activityId, date: '2025-05-01', status: 'delayed', percentComplete: 40 },
    space,
    collector,
  );
  await make('status-updates', { activityId, date: '2025-02-01', status: 'in_progress' });
  await make('status-updates', { activityId, date: '2999-01-01', status: 'completed' });
  expect(await read()).toMatchObject({ status: 'delayed', percentComplete: 40 });
  const remove = (by: Client) => outcome(by.delete(`${space.logframe}/status-updates/${latest}`));
  expect([await remove(colleague), await remove(space.admin), (await read()).status]).toEqual([
    '403 forbidden',
    '204',
    'in_progress',
  ]);
});

it('takes as a lead only someone who can read the project, and no end before the start', async () => {
  const hidden = await space.sibling({ private: true });
  const post = (fields: object) =>
    outcome(space.admin.post(`${hidden.logframe}/activities`, { resultId: hidden.resultId, name: 'A', ...fields }));
  expect(await post({ leadId: (await space.addPerson('member')).id })).toBe('404 not_found');
  expect(await post({ leadId: (await hidden.addPerson('viewer')).id })).toBe('201');
  expect(await post({ start: '2025-02-01', end: '2025-01-01' })).toBe('422 end');
});

it('does not call the milestones of a cancelled activity overdue', async () => {
  const own = await Workspace.create(space.admin);
  const activityId = await make('activities', { resultId: own.resultId, name: 'Dropped' }, own);
  await make('milestones', { activityId, name: 'Never', dueOn: '2025-01-01' }, own);
  await make('status-updates', { activityId, date: '2025-03-01', status: 'cancelled' }, own);
  const overdue = async (asOf: string) =>
    (await own.admin.read(`${own.organisation}/dashboard?asOf=${asOf}`)).overdueMilestones.total;
  expect([await overdue('2025-01-01'), await overdue('2025-01-02'), await overdue('2025-03-01')]).toEqual([0, 1, 0]);
});

it('finds indicators by tag', async () => {
  const id = await space.addIndicator({ tags: ['Gender', 'Donor A'], meansOfVerification: 'Survey' });
  await space.addIndicator({ tags: ['Gender equality'] });
  expect((await space.admin.read(`${space.logframe}/indicators?tag=gender`)).items).toMatchObject([
    { id, meansOfVerification: 'Survey' },
  ]);
});

describe('copying a logframe', () => {
  let source: Fixture;
  const listOf = async (logframeId: string, name: string) =>
    (await space.admin.read(`/logframes/${logframeId}/${name}`)).items;
  const copy = async (fields: object) =>
    (
      await space.admin.create(`${space.project}/logframes/copy`, {
        sourceLogframeId: source.space.logframeId,
        ...fields,
      })
    ).id;

  beforeAll(async () => {
    source = await createFixture(await space.sibling());
    const periods = [
      { start: '2023-12-01', end: '2024-02-29', target: 5 },
      { start: '2024-03-01', end: '2024-05-31', target: 6 },
    ];
    await source.space.addIndicator({
      baseline: 1,
      periods,
      formula: { operation: 'sum', indicatorIds: [source.ids.indicators] },
    });
    await space.admin.change(source.space.logframe, { lockedThrough: '2025-12-31' });
  });

  it('brings the plan, linked up within the copy, and none of the data', async () => {
    const id = await copy({ name: 'Phase 2' });
    expect(await space.admin.read(`/logframes/${id}`)).toMatchObject({
      name: 'Phase 2',
      projectId: space.projectId,
      lockedThrough: null,
    });
    const counts = async (logframeId: string, names: string[]) =>
      Promise.all(names.map(async (name) => (await listOf(logframeId, name)).length));
    const plan = ['results', 'indicators', 'assumptions', 'activities', 'milestones', 'budget-lines'];
    expect(await counts(id, plan)).toEqual(await counts(source.space.logframeId, plan));
    expect(await counts(id, ['entries', 'expenses', 'status-updates', 'evidence', 'learning-notes'])).toEqual([
      0, 0, 0, 0, 0,
    ]);
    const [operand, derived] = await listOf(id, 'indicators');
    await space.admin.create(`/logframes/${id}/entries`, { indicatorId: operand.id, date: '2024-01-01', value: 3 });
    expect((await space.admin.read(`/logframes/${id}/indicators/${derived.id}/progress`)).overall).toMatchObject({
      actual: 3,
      target: 11,
    });
  });

  it('can move the dates and leave out the targets', async () => {
    const id = await copy({ shiftYears: 1, withTargets: false });
    expect((await space.admin.read(`/logframes/${id}/progress`)).indicators[1]).toMatchObject({
      baseline: null,
      periods: [
        { start: '2024-12-01', end: '2025-02-28', target: null },
        { start: '2025-03-01', end: '2025-05-31' },
      ],
    });
    expect(await listOf(id, 'budget-lines')).toMatchObject([{ amount: '0.00' }]);
  });
});

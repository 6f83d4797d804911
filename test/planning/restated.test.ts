import { Workspace, year } from '../support/workspace.js';

async function planned() {
  const space = await Workspace.create();
  const id = await space.addIndicator({ baseline: 5, periods: [year(2023, 10), year(2024, 10), year(2025, 10)] });
  const isRestated = async (asOf = '2026-01-01', indicatorId = id) =>
    (await space.progressOf(indicatorId, `asOf=${asOf}`)).flags.includes('restated');
  const change = (body: object) => space.admin.change(`${space.logframe}/indicators/${id}`, body);
  const lock = (lockedThrough: string | null, rest = {}) =>
    space.admin.change(space.logframe, { lockedThrough, reason: 'Audit', ...rest });
  return { space, isRestated, change, lock };
}

it.each([
  [{ baseline: 6 }, { baseline: 5 }],
  [{ baseline: null }, { baseline: 5 }],
  [{ direction: 'decrease' }, { direction: 'increase' }],
])('flags %j under a lock, until it is undone', async (changed, undone) => {
  const { isRestated, change, lock } = await planned();
  await lock('2024-12-31');
  expect(await isRestated()).toBe(false);
  await change(changed);
  expect([await isRestated(), await isRestated('2023-12-31'), await isRestated('2023-12-30')]).toEqual([
    true,
    true,
    false,
  ]);
  await change(undone);
  expect(await isRestated()).toBe(false);
});

it('closes with the tolerance of the same request, and flags a later one only where periods are closed', async () => {
  const { space, isRestated, lock } = await planned();
  const open = await space.addIndicator({ periods: [year(2025, 10)] });
  await lock('2023-12-31', { tolerance: 7.5 });
  expect(await isRestated()).toBe(false);
  await space.admin.change(space.logframe, { tolerance: 20 });
  expect([await isRestated(), await isRestated('2026-01-01', open)]).toEqual([true, false]);
});

it('stays when more is closed, and goes when the periods that it concerns are reopened', async () => {
  const { isRestated, change, lock } = await planned();
  await lock('2023-12-31');
  await change({ baseline: 6 });
  await lock('2025-12-31');
  expect(await isRestated()).toBe(true);

  await change({ baseline: 5 });
  expect([await isRestated('2024-12-30'), await isRestated('2024-12-31')]).toEqual([false, true]);
  await lock('2024-12-31');
  expect(await isRestated()).toBe(true);
  await lock('2024-12-30');
  expect(await isRestated()).toBe(false);

  await change({ baseline: 7 });
  expect(await isRestated()).toBe(true);
  await lock(null);
  await lock('2025-12-31');
  expect(await isRestated()).toBe(false);
});

import { query } from '../support/database.js';
import { Workspace } from '../support/workspace.js';

async function withIndicators(...names: string[]) {
  const space = await Workspace.create();
  const paths: Record<string, string> = {};
  for (const name of names) paths[name] = `${space.logframe}/indicators/${await space.addIndicator({ name })}`;
  const order = async (resultId = space.resultId) =>
    (await space.admin.read(`${space.logframe}/indicators?sort=position&resultId=${resultId}`)).items
      .map(({ name, position }: any) => name + position)
      .join(' ');
  return { space, admin: space.admin, paths, order };
}

it('puts an indicator last or where it is asked for, in the list and in progress', async () => {
  const { space, admin, paths, order } = await withIndicators('A', 'B');
  await space.addIndicator({ name: 'C', position: 1 });
  expect(await order()).toBe('A0 C1 B2');
  expect((await admin.change(paths.A!, { position: 99 })).position).toBe(2);
  expect(await order()).toBe('C0 B1 A2');
  const names = (items: any[]) => items.map(({ name }) => name).join('');
  expect(names((await admin.read(`${space.logframe}/progress`)).indicators)).toBe('CBA');
  expect(names((await admin.read(`${space.logframe}/indicators`)).items)).toBe('ABC');
});

it('closes the gap that a move or a deletion leaves, and keeps the versions of the others', async () => {
  const { space, admin, paths, order } = await withIndicators('A', 'B', 'C', 'D');
  const other = await admin.create(`${space.logframe}/results`, { name: 'Other', level: 'output' });
  await admin.change(paths.B!, { resultId: other.id });
  await admin.change(paths.C!, { resultId: other.id, position: 0 });
  await admin.delete(paths.A!);
  expect([await order(), await order(other.id)]).toEqual(['D0', 'C0 B1']);
  expect((await admin.read(paths.D!)).version).toBe(1);
});

it('orders indicators that share a position by age', async () => {
  const { space, admin, paths, order } = await withIndicators('A', 'B', 'C');
  const tie = () => query('update indicators set position = 0 where logframe_id = $1', [space.logframeId]);
  await tie();
  await admin.change(paths.C!, { position: 0 });
  expect(await order()).toBe('C0 A1 B2');
  await tie();
  await space.addIndicator({ name: 'D' });
  expect(await order()).toBe('A0 B1 C2 D3');
});

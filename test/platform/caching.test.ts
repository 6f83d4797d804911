import { Client, statusOf, succeeded } from '../support/client.js';
import { Workspace, year } from '../support/workspace.js';

let space: Workspace;
let indicatorId: string;
let paths: string[];

beforeAll(async () => {
  space = await Workspace.create();
  const { id: libraryIndicatorId } = await space.admin.create(`${space.organisation}/library-indicators`, {
    name: 'Wells',
    measure: 'number',
  });
  indicatorId = await space.addIndicator({
    libraryIndicatorId,
    periods: Array.from({ length: 40 }, (_, index) => year(1980 + index, 5)),
  });
  paths = [
    `${space.logframe}/progress`,
    `${space.logframe}/indicators/${indicatorId}/progress`,
    `${space.logframe}/budget`,
    `${space.organisation}/portfolio`,
  ];
});

const tagOf = async (client: Client, path: string) => ({
  'if-none-match': (await client.get(path)).headers.get('etag')!,
});

it('answers 304 until something changes, and for the same query only', async () => {
  for (const path of paths) {
    const tag = await tagOf(space.admin, path);
    expect(await space.admin.get(path, tag)).toMatchObject({ status: 304, body: Buffer.alloc(0) });
    expect(await statusOf(space.admin.get(`${path}?asOf=2001-01-01`, tag))).toBe(200);
    await space.admin.create(`${space.logframe}/entries`, { indicatorId, date: '2000-01-01', value: 1 });
    expect(await statusOf(space.admin.get(path, tag))).toBe(200);
  }
});

it('checks access before a cached answer or a 304', async () => {
  const member = await space.addPerson('member');
  const tags = await Promise.all(paths.map((path) => tagOf(member, path)));
  await succeeded(space.admin.delete(`${space.organisation}/members/${member.id}`));
  for (const [index, path] of paths.entries()) {
    expect([
      await statusOf(member.get(path)),
      await statusOf(member.get(path, tags[index])),
      await statusOf(new Client().get(path, tags[index])),
    ]).toEqual([404, 404, 401]);
  }
});

it('gives the same answer with and without gzip', async () => {
  const [packed, plain] = await Promise.all(
    ['gzip', 'identity'].map((coding) => space.admin.get(paths[0]!, { 'accept-encoding': coding })),
  );
  expect([packed!.headers.get('content-encoding'), plain!.headers.get('content-encoding')]).toEqual(['gzip', null]);
  expect(packed!.body).toEqual(plain!.body);
});

it('shows a renamed category or project at once', async () => {
  const read = async () =>
    JSON.stringify([await space.admin.read(`${paths[1]}?by=Sex`), await space.admin.read(paths[3]!)]);
  expect(await read()).not.toMatch(/Other|Renamed/);
  const [{ id }] = (await space.admin.read(`${space.organisation}/dimensions`)).items;
  await space.admin.change(`${space.organisation}/dimensions/${id}`, { categories: ['Female', 'Male', 'Other'] });
  await space.admin.change(space.project, { name: 'Renamed' });
  expect(await read()).toMatch(/Other.*Renamed/);
});

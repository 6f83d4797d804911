import { Migration20261221025253_figures as Figures } from '../../migrations/Migration20261221025253_figures.js';
import { digest } from '../../src/modules/collecting/imports/writing/matching.js';
import { outcome } from '../support/client.js';
import { query } from '../support/database.js';
import { ownServices } from '../support/own-service.js';
import { logIn, PASSWORD, signUp } from '../support/people.js';
import { Workspace, year } from '../support/workspace.js';

const startOwn = ownServices();

/** Takes the tables back to those of the release, with the rows and the audit log that it would have written. */
async function undoMigration(databaseUrl: string) {
  const migration = new Figures(undefined as never, undefined as never);
  await migration.down();
  await query(migration.getQueries().join('\n'), [], databaseUrl);
  await query('delete from migrations where name = $1', [migration.name], databaseUrl);
}

it('fills in original targets, positions and closed bases from what was stored', async () => {
  const first = await startOwn();
  const space = await Workspace.create(await signUp('admin', first.url));
  const id = await space.addIndicator({ periods: [year(2023, 100), year(2024, null), year(2025, 7)] });
  const open = await space.addIndicator({ periods: [year(2025, 1)] });
  const periods = `${space.logframe}/indicators/${id}/periods`;
  const [revised, setLate] = (await space.admin.read(periods)).items.map((period: any) => `${periods}/${period.id}`);
  for (const change of [{ label: 'First' }, { target: 80 }, { target: 60 }]) await space.admin.change(revised, change);
  await space.admin.change(setLate, { target: 5 });
  await space.admin.change(space.logframe, { lockedThrough: '2024-12-31' });
  await first.stop();
  await undoMigration(first.settings.DATABASE_URL);

  const { url } = await startOwn(first.settings);
  const admin = await logIn(space.admin.email, PASSWORD, url);
  expect((await admin.read(periods)).items).toMatchObject([
    { target: 60, originalTarget: 100, version: 4 },
    { target: 5, originalTarget: 5 },
    { target: 7, originalTarget: 7 },
  ]);
  expect(await outcome(admin.patch(revised, { target: 1 }))).toBe('409 locked');
  expect((await admin.read(`${space.logframe}/indicators`)).items).toMatchObject([
    { id, position: 0 },
    { id: open, position: 1 },
  ]);

  const restated = async () =>
    (await admin.read(`${space.logframe}/progress?asOf=2023-12-31`)).indicators.map(({ flags }: any) =>
      flags.includes('restated'),
    );
  expect(await restated()).toEqual([false, false]);
  await admin.change(space.logframe, { tolerance: 1 });
  expect(await restated()).toEqual([true, false]);
});

it('keeps a level whole that an import stored as a site and the rest, and no typed one', async () => {
  const first = await startOwn();
  const space = await Workspace.create(await signUp('admin', first.url));
  const entries = [
    { date: '2024-12-31', site: 'North', value: 6 },
    { date: '2024-12-31', value: 4 },
  ];
  const level = () => space.addIndicator({ accumulation: 'latest', periods: [year(2024, 10)], entries });
  const [imported, typed] = [await level(), await level()];
  const marks = ['figures', digest('2024-01-01 to 2024-12-31 ')];
  await query(
    'update entries set imported = $1 where indicator_id = $2',
    [{ marks, values: {} }, imported],
    first.settings.DATABASE_URL,
  );
  await space.admin.change(space.logframe, { lockedThrough: '2024-12-31' });
  const stored = await space.admin.read(`${space.logframe}/entries`);
  await first.stop();
  await undoMigration(first.settings.DATABASE_URL);

  const admin = await logIn(space.admin.email, PASSWORD, (await startOwn(first.settings)).url);
  expect((await admin.read(`${space.logframe}/progress`)).indicators).toMatchObject([
    { id: imported, overall: { actual: 10 }, flags: [] },
    { id: typed, overall: { actual: 4 }, flags: ['mixed_sites'] },
  ]);
  expect(await admin.read(`${space.logframe}/entries`)).toEqual(stored);
});

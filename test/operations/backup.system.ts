import { randomBytes } from 'node:crypto';
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileForm, outcome } from '../support/client.js';
import { dumpDatabase, query } from '../support/database.js';
import { PDF } from '../support/fixtures.js';
import { OWNER_PASSWORD, startInstalledPostgres } from '../support/installed-postgres.js';
import { oneLine } from '../support/one-line.js';
import { ownServices } from '../support/own-service.js';
import { signUp } from '../support/people.js';
import { describeWithPostgres } from '../support/programs.js';
import { runCommand, scratchFolder } from '../support/service-process.js';
import { Workspace, year } from '../support/workspace.js';

type Settings = Record<string, string>;

const startOwn = ownServices();
const EVIDENCE = Buffer.concat([Buffer.from(PDF), randomBytes(300_000)]);
const PASSED = { code: 0, output: expect.stringMatching(/drill passed in .*: [1-9]\d+ tables and [1-9]\d+ rows/) };

const succeeds = (pattern: RegExp) => ({ code: 0, output: expect.stringMatching(pattern) });

/** A running service with figures and a file of evidence. */
async function serviceWithData(settings: Settings) {
  const service = await startOwn(settings);
  const space = await Workspace.create(await signUp('admin', service.url));
  const { admin, logframe } = space;
  const indicatorId = await space.addIndicator({ periods: [year(2025, 100)] });
  const entry = await admin.create(`${logframe}/entries`, { indicatorId, date: '2025-03-01', value: 42 });
  const evidence = await admin.create(`${logframe}/evidence/files`, fileForm(EVIDENCE, { entryId: entry.id }));
  return {
    service,
    space,
    /** With the token from before the backup, which works only if the signing key came back. */
    async read(origin = service.url) {
      const file = await admin.at(origin).read(`${logframe}/evidence/${evidence.id}/file`);
      const { items } = await admin.at(origin).read(`${logframe}/entries`);
      return { entries: items, isFileIntact: EVIDENCE.equals(file) };
    },
    addEntry: () => admin.create(`${logframe}/entries`, { indicatorId, date: '2025-04-01', value: 1 }),
    saved: { entries: [entry], isFileIntact: true },
  };
}

type Fixture = Awaited<ReturnType<typeof serviceWithData>>;

async function whileWriting<Result>({ space }: Fixture, work: Promise<Result>) {
  let isDone = false;
  const write = async () => {
    while (!isDone) await Promise.all([space.addIndicator(), sleep(20)]);
  };
  const [result] = await Promise.all([work.finally(() => (isDone = true)), write()]);
  return result;
}

/** Runs `work` while a file is changed, or with null gone. */
async function withDamage<Result>(path: string, damage: (bytes: Buffer) => Buffer | null, work: () => Promise<Result>) {
  const intact = readFileSync(path);
  const damaged = damage(intact);
  if (damaged) writeFileSync(path, damaged);
  else rmSync(path);
  return work().finally(() => writeFileSync(path, intact));
}

const cutOff = (bytes: Buffer) => bytes.subarray(0, bytes.length / 2);

const openToOthers = (folder: string) =>
  ['.', ...readdirSync(folder, { recursive: true, encoding: 'utf8' })].filter(
    (path) => statSync(join(folder, path)).mode & 0o077,
  );

describe('the embedded database', () => {
  const settings = { DATABASE_URL: '', DATA_DIR: scratchFolder() };
  const backup = join(scratchFolder(), 'monday');
  const restore = (...flags: string[]) => runCommand(['restore', backup, ...flags], settings);
  let fixture: Fixture;

  beforeAll(async () => {
    fixture = await serviceWithData(settings);
  });

  it('is backed up while it is written to, for its owner alone, and never over another backup', async () => {
    expect(await whileWriting(fixture, runCommand(['backup', backup], settings))).toEqual(succeeds(/Backed up/));
    expect(await runCommand(['backup', backup], settings)).toEqual(oneLine(/already exists/));
    expect([openToOthers(backup), readdirSync(dirname(backup))]).toEqual([[], ['monday']]);
  });

  it('passes the drill while it is written to, which leaves nothing behind', async () => {
    const TMPDIR = scratchFolder();
    chmodSync(TMPDIR, 0o711);
    expect(await whileWriting(fixture, runCommand(['drill'], { ...settings, TMPDIR }))).toEqual(PASSED);
    expect(readdirSync(TMPDIR).filter((name) => name.startsWith('plumbline'))).toEqual([]);
  });

  it('is not replaced under a service, unasked, or by what is not a sound backup of its kind', async () => {
    await fixture.addEntry();
    expect(await restore('--overwrite')).toEqual(oneLine(/is using the database/));
    await fixture.service.stop();
    const control = () => readFileSync(join(settings.DATA_DIR, 'postgres/global/pg_control'));
    const before = control();

    expect(await restore()).toEqual(oneLine(/already holds a database.*--overwrite/));
    const damaged = (path: string, damage: (bytes: Buffer) => Buffer | null) =>
      withDamage(join(backup, path), damage, () => restore('--overwrite'));
    expect(await damaged('postgres/backup_label', () => null)).toEqual(oneLine(/backup_label is missing/));
    expect(await damaged('postgres/PG_VERSION', () => Buffer.from('99\n'))).toEqual(oneLine(/PG_VERSION.*checksum/));
    expect(await damaged('manifest.json', cutOff)).toEqual(oneLine(/damaged: manifest.json/));
    const asLater = (bytes: Buffer) =>
      Buffer.from(JSON.stringify({ ...JSON.parse(String(bytes)), plumblineVersion: '99.0.0' }));
    expect(await damaged('manifest.json', asLater)).toEqual(oneLine(/made by Plumbline 99.0.0/));
    expect(await runCommand(['restore', scratchFolder(), '--overwrite'], settings)).toEqual(
      oneLine(/is not a Plumbline backup/),
    );
    expect(control()).toEqual(before);
  });

  it('comes back as it was at the backup, with its evidence and sign-ins', async () => {
    for (const secret of ['signing-key.pem', 'postgres-password']) rmSync(join(settings.DATA_DIR, secret));
    expect(await restore('--overwrite')).toEqual(succeeds(/Restored/));
    const service = await startOwn(settings);
    expect(await fixture.read(service.url)).toEqual(fixture.saved);
    await service.stop();
  });

  it('is not created just to be backed up, or to look for an account', async () => {
    expect(await runCommand(['backup', 'anywhere'])).toEqual(oneLine(/There is no database/));
    expect(await runCommand(['deactivate-user', '--email', 'a@example.org'])).toEqual(oneLine(/There is no database/));
  });
});

describeWithPostgres('an external database', () => {
  const backup = join(scratchFolder(), 'monday');
  let postgres: Awaited<ReturnType<typeof startInstalledPostgres>>;
  let settings: Settings;
  let fixture: Fixture;

  /** Settings under which a script stands in for one of PostgreSQL's programs. It finds the real one in $REAL. */
  const withStandIn = (program: string, script: string) => {
    const folder = scratchFolder();
    const version = '[ "$1" = --version ] && exec "$REAL" --version';
    const lines = ['#!/bin/bash', `REAL='${join(postgres.programs, program)}'`, version, script];
    writeFileSync(join(folder, program), lines.join('\n'), { mode: 0o755 });
    return { ...settings, PATH: folder + delimiter + settings.PATH };
  };

  beforeAll(async () => {
    postgres = await startInstalledPostgres();
    settings = {
      DATABASE_URL: await postgres.newDatabase('live'),
      DATA_DIR: scratchFolder(),
      PATH: postgres.programs + delimiter + process.env.PATH,
    };
    fixture = await serviceWithData(settings);
  });

  afterAll(() => postgres.stop());

  it('is backed up for its owner alone, with the password on no command line', async () => {
    const log = join(scratchFolder(), 'arguments');
    const watched = withStandIn('pg_dump', `echo "$@" > '${log}'; exec "$REAL" "$@"`);
    expect(await runCommand(['backup', backup], watched)).toEqual(succeeds(/Backed up the external/));
    expect(readFileSync(log, 'utf8')).toContain('--format=custom');
    expect(readFileSync(log, 'utf8')).not.toContain(OWNER_PASSWORD.slice(0, 4));
    expect(openToOthers(backup)).toEqual([]);
  });

  it('leaves no backup when pg_dump is missing, too old or fails', async () => {
    const [parent, old] = [scratchFolder(), scratchFolder()];
    writeFileSync(join(old, 'pg_dump'), '#!/bin/sh\necho "pg_dump (PostgreSQL) 14.9"', { mode: 0o755 });
    const attempts = [
      { ...settings, PATH: scratchFolder() },
      { ...settings, PATH: old },
      withStandIn('pg_dump', '"$REAL" "$@"; echo "pg_dump: error: disk full" >&2; exit 1'),
    ];
    expect(await Promise.all(attempts.map((each) => runCommand(['backup', join(parent, 'new')], each)))).toEqual([
      oneLine(/pg_dump is not on the PATH/),
      oneLine(/pg_dump 14 is too old/),
      oneLine(/pg_dump failed: disk full/),
    ]);
    expect(readdirSync(parent)).toEqual([]);
  });

  it('passes the drill while it is written to', async () => {
    expect(await whileWriting(fixture, runCommand(['drill'], settings))).toEqual(PASSED);
  });

  it('fails the drill when rows are lost or changed on the way', async () => {
    const faulty = withStandIn(
      'pg_restore',
      `"$REAL" "$@"; echo "delete from public.evidence_files; update public.organisations set name = 'Other';"`,
    );
    const { code, output } = await runCommand(['drill'], faulty);
    expect([code, output.split(/FAILED.*\n/)[1]]).toEqual([
      1,
      '  public.evidence_files: 0 rows restored of 1\n  public.organisations: as many rows, but different content\n',
    ]);
  });

  it('is not replaced under a service, unasked, or by a restore that cannot finish', async () => {
    const overwrite = (using = settings) => runCommand(['restore', backup, '--overwrite'], using);
    await fixture.addEntry();
    expect(await overwrite()).toEqual(oneLine(/is using the database/));
    await fixture.service.stop();
    const before = await dumpDatabase(settings.DATABASE_URL!);

    expect(await runCommand(['restore', backup], settings)).toEqual(oneLine(/already holds tables.*--overwrite/));
    expect(await runCommand(['restore', backup])).toEqual(oneLine(/backup of an external database/));
    expect(await withDamage(join(backup, 'database.dump'), cutOff, overwrite)).toEqual(oneLine(/dump is cut off/));
    const givesUp = withStandIn('pg_restore', '"$REAL" --section=pre-data "$@"; echo "error: gave up" >&2; exit 1');
    expect(await overwrite(givesUp)).toEqual(oneLine(/pg_restore failed: gave up/));
    const refused = withStandIn('pg_restore', 'echo "select 1 / 0;"; exec "$REAL" "$@"');
    expect(await overwrite(refused)).toEqual(oneLine(/psql failed: division by zero/));
    expect(await dumpDatabase(settings.DATABASE_URL!)).toBe(before);
  });

  it('never deletes the tables of another application, nor fills a database that the service could not use', async () => {
    const overwrite = (DATABASE_URL: string) =>
      runCommand(['restore', backup, '--overwrite'], { ...settings, DATABASE_URL });
    const other = await postgres.newDatabase('other');
    for (const url of [other, settings.DATABASE_URL!]) {
      await query('create table payroll (amount int)', [], url);
      expect(await overwrite(url)).toEqual(oneLine(/not Plumbline's, such as public.payroll/));
      await query('drop table payroll', [], url);
    }
    const notOwned = (await postgres.newDatabase('guest')).replace(/guest$/, 'other');
    expect([await overwrite(notOwned), await runCommand(['migrate'], { DATABASE_URL: notOwned })]).toEqual(
      Array(2).fill(oneLine(/Make it the owner/)),
    );
    expect(await overwrite(await postgres.newDatabase('ascii', `encoding 'SQL_ASCII' template template0`))).toEqual(
      oneLine(/UTF8, not SQL_ASCII/),
    );
  });

  it('takes over from an embedded one, closed periods and all', async () => {
    const embedded = { DATABASE_URL: '', DATA_DIR: scratchFolder() };
    const [moving, folder] = [await serviceWithData(embedded), join(scratchFolder(), 'moving')];
    const { admin, logframe } = moving.space;
    await admin.change(logframe, { lockedThrough: '2025-03-31', description: 'Quotes " \\ and, (brackets) {} 👶' });
    const before = await admin.read(logframe);
    await runCommand(['backup', folder], embedded);
    await moving.service.stop();

    const external = { DATABASE_URL: await postgres.newDatabase('moved'), DATA_DIR: scratchFolder() };
    expect(await runCommand(['restore', folder], external)).toEqual(succeeds(/Restored the embedded.*\/moved/));
    expect(await runCommand(['restore', folder], external)).toEqual(oneLine(/already holds tables/));
    expect(await runCommand(['restore', folder, '--overwrite'], external)).toEqual(succeeds(/Restored/));
    const { url, stop } = await startOwn(external);
    expect([await moving.read(url), await admin.at(url).read(logframe)]).toEqual([moving.saved, before]);
    const add = (date: string) =>
      outcome(
        admin.at(url).post(`${logframe}/entries`, { indicatorId: moving.saved.entries[0].indicatorId, date, value: 1 }),
      );
    expect([await add('2025-03-01'), await add('2025-04-01')]).toEqual(['409 locked', '201']);
    const facts = `select (select count(*) from pg_constraint where contype = 'f' and connamespace = 'public'::regnamespace) as keys`;
    expect(await query(facts, [], external.DATABASE_URL)).toEqual(await query(facts));
    expect(await query('select distinct sequence from entries', [], external.DATABASE_URL)).toHaveLength(2);
    await stop();
  });

  it('comes back over newer tables, and under another owner, with its evidence and sign-ins', async () => {
    await query(`insert into migrations (name) values ('Migration29990101000000_later')`, [], settings.DATABASE_URL);
    await query('create table added_later (entry_id uuid references entries (id))', [], settings.DATABASE_URL);
    const laterRestore = withStandIn('pg_restore', 'echo "SET transaction_timeout = 0;"; exec "$REAL" "$@"');
    const elsewhere = { ...settings, DATABASE_URL: await postgres.newDatabase('spare'), DATA_DIR: scratchFolder() };
    expect(
      await Promise.all([
        runCommand(['restore', backup, '--overwrite'], laterRestore),
        runCommand(['restore', backup], elsewhere),
      ]),
    ).toEqual([succeeds(/Restored/), succeeds(/Restored/)]);
    const rowsOf = async (url: string) => (await dumpDatabase(url)).split('\n').sort();
    expect(await rowsOf(settings.DATABASE_URL!)).toEqual(await rowsOf(elsewhere.DATABASE_URL));
    expect(await query(`select from pg_tables where tablename = 'added_later'`, [], settings.DATABASE_URL)).toEqual([]);

    expect(existsSync(join(elsewhere.DATA_DIR, 'signing-key.pem'))).toBe(true);
    const service = await startOwn(elsewhere);
    expect(await fixture.read(service.url)).toEqual(fixture.saved);
    await service.stop();
  });
});

import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ACCUMULATIONS, DIRECTIONS, MEASURES } from '../../src/domain/indicator-kind.js';
import { Cluster } from '../../src/platform/embedded/cluster.js';
import { processIdentity } from '../../src/platform/embedded/processes.js';
import { freePort } from '../../src/platform/free-port.js';
import { type Client, statusOf } from '../support/client.js';
import { newDatabase, query } from '../support/database.js';
import { eventually } from '../support/eventually.js';
import { oneLine } from '../support/one-line.js';
import { newSigningKey, ownServices } from '../support/own-service.js';
import { logIn, PASSWORD, signUp } from '../support/people.js';
import { runCommand, scratchFolder } from '../support/service-process.js';

const startOwn = ownServices();

describe('with no DATABASE_URL', () => {
  const DATA_DIR = scratchFolder();
  const start = (command?: string) => startOwn({ DATABASE_URL: '', DATA_DIR }, command);
  const postgresPid = () => Cluster.recordedServer(DATA_DIR)!.pid;
  let service: Awaited<ReturnType<typeof start>>;
  let user: Client;

  const demoOverview = async () => {
    const { items } = await user.at(service.url).read('/logframes');
    return (
      await Promise.all(items.map(({ id }: any) => user.at(service.url).read(`/logframes/${id}/progress`)))
    ).flatMap(({ indicators }) => indicators);
  };

  it('runs the demo on a PostgreSQL of its own, with a login and every kind of indicator', async () => {
    service = await start('demo');
    const [, email, password] = /email: +(\S+)\s+password: (\S+)/.exec(service.output())!;
    user = await logIn(email!, password, service.url);
    const indicators = await demoOverview();
    const kinds = new Set(
      indicators.flatMap(({ measure, accumulation, direction, status }) => [measure, accumulation, direction, status]),
    );
    expect([...kinds]).toEqual(
      expect.arrayContaining([...MEASURES, ...ACCUMULATIONS, ...DIRECTIONS, 'behind', 'on_track', 'ahead']),
    );
  });

  it('explains a busy port or data folder in one line, yet lets commands work beside the service', async () => {
    expect(await runCommand(['serve'], { PORT: new URL(service.url).port })).toEqual(oneLine(/port is already in use/));
    expect(await runCommand(['serve'], { DATA_DIR })).toEqual(oneLine(/data folder .* is in use/));
    expect(await runCommand(['migrate'], { DATA_DIR })).toEqual({ code: 0, output: 'The database is up to date.\n' });
  });

  it('leaves no process behind on Ctrl-C, and keeps its data and sign-ins', async () => {
    const [before, pid] = [await demoOverview(), postgresPid()];
    expect(await service.stop('SIGINT')).toBe(0);
    expect([processIdentity(pid), existsSync(join(DATA_DIR, 'plumbline.lock'))]).toEqual([null, false]);
    service = await start('demo');
    expect(await demoOverview()).toEqual(before);
  });

  it('recovers from a crash of both processes, though their ids now belong to another', async () => {
    const [before, pid] = [await demoOverview(), postgresPid()];
    process.kill(pid, 'SIGKILL');
    await service.stop('SIGKILL');
    for (const file of ['plumbline.lock', 'postgres/postmaster.pid']) {
      writeFileSync(
        join(DATA_DIR, file),
        readFileSync(join(DATA_DIR, file), 'utf8').replace(/^\d+/, String(process.pid)),
      );
    }
    service = await start();
    expect(await demoOverview()).toEqual(before);
  });

  it('starts its PostgreSQL again when that dies', async () => {
    const [before, pid] = [await demoOverview(), postgresPid()];
    process.kill(pid, 'SIGKILL');
    await eventually(() => Cluster.recordedServer(DATA_DIR)?.isReady && postgresPid() !== pid);
    expect(await demoOverview()).toEqual(before);
  });

  it('shuts out a deactivated user at once, and lets them back in', async () => {
    const member = await signUp('member', service.url);
    const logInAgain = () => logIn(member.email, PASSWORD, service.url);
    expect(await runCommand(['deactivate-user', '--email', member.email], { DATA_DIR })).toMatchObject({ code: 0 });
    expect(await statusOf(member.get('/me'))).toBe(401);
    await expect(logInAgain()).rejects.toThrow('401');
    await runCommand(['reactivate-user', '--email', member.email], { DATA_DIR });
    expect(await statusOf((await logInAgain()).get('/me'))).toBe(200);
  });

  it('makes no second organisation when create-admin is repeated', async () => {
    const run = async () =>
      (
        await runCommand(['create-admin', '--email', 'a@example.org', '--organisation', 'Aid'], { DATA_DIR })
      ).output.split('\n')[0];
    const first = await run();
    expect([first, await run()]).toEqual([expect.stringContaining('is an admin of "Aid"'), first]);
  });

  it('takes PostgreSQL with it even when killed outright', async () => {
    const pid = postgresPid();
    await service.stop('SIGKILL');
    expect(await eventually(() => processIdentity(pid) === null)).toBe(true);
  });
});

it('refuses a database that a later release has migrated', async () => {
  const DATABASE_URL = await newDatabase();
  expect(await runCommand(['migrate'], { DATABASE_URL })).toEqual({
    code: 0,
    output: expect.stringMatching(/^Applied/),
  });
  await query(`insert into migrations (name) values ('Migration29990101000000_later')`, [], DATABASE_URL);
  expect(await runCommand(['serve'], { DATABASE_URL })).toEqual(oneLine(/_later, which Plumbline .* does not know/));
});

describe('settings', () => {
  it('that are wrong or, in production, missing are all named at once', async () => {
    expect(await runCommand(['serve'], { NODE_ENV: 'production', PORT: 'x' })).toEqual(
      oneLine(/PORT must.*JWT_PRIVATE_KEY is required.*DATABASE_URL is required.*PUBLIC_URL is required/),
    );
    const weak = {
      NODE_ENV: 'production',
      JWT_PRIVATE_KEY: newSigningKey(1024),
      PUBLIC_URL: 'http://mel.example.org',
      DATABASE_URL: 'mysql://x',
    };
    expect(await runCommand(['serve'], weak)).toEqual(
      oneLine(/DATABASE_URL must.*2048 bits.*PUBLIC_URL must use https/),
    );
  });

  it('keep the demo out of production', async () => {
    const production = {
      NODE_ENV: 'production',
      JWT_PRIVATE_KEY: newSigningKey(),
      PUBLIC_URL: 'https://mel.example.org',
      DATABASE_URL: process.env.TEST_DATABASE_URL,
    };
    expect(await runCommand(['demo'], production)).toEqual(oneLine(/demo does not run in production/));
  });

  it('that lead to no database say so, without the password', async () => {
    expect(
      await runCommand(['migrate'], { DATABASE_URL: `postgres://u:hush@127.0.0.1:${await freePort()}/db` }),
    ).toEqual(oneLine(/Cannot connect to PostgreSQL(?!.*hush)/));
  });
});

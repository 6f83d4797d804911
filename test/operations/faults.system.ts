import { join } from 'node:path';
import { Redis } from 'ioredis';
import pg from 'pg';
import { startEmbeddedPostgres } from '../../src/platform/embedded/embedded-postgres.js';
import { fileForm, outcome, succeeded } from '../support/client.js';
import { query } from '../support/database.js';
import { eventually } from '../support/eventually.js';
import { finished } from '../support/importing.js';
import { scrape, valueIn } from '../support/metrics.js';
import { newSigningKey, ownServices } from '../support/own-service.js';
import { signUp } from '../support/people.js';
import { describeWithRedis, startRedis } from '../support/redis.js';
import { Workspace, year } from '../support/workspace.js';

const start = ownServices();

describeWithRedis('two copies on one PostgreSQL and one Redis', () => {
  const databaseFolder = join(process.env.TEST_FOLDER!, 'faults');
  let postgres: Awaited<ReturnType<typeof startEmbeddedPostgres>>;
  let redis: Awaited<ReturnType<typeof startRedis>>;
  let copies: Awaited<ReturnType<typeof start>>[];
  let space: Workspace;
  let indicatorId: string;

  beforeAll(async () => {
    [postgres, redis] = await Promise.all([startEmbeddedPostgres(databaseFolder), startRedis()]);
    const settings = { DATABASE_URL: postgres.url, REDIS_URL: redis.url, JWT_PRIVATE_KEY: newSigningKey() };
    // Started together on an empty database, so that their migrations race.
    copies = await Promise.all([start(settings), start(settings)]);
    space = await Workspace.create(await signUp('admin', copies[0]!.url));
    indicatorId = await space.addIndicator({
      periods: Array.from({ length: 40 }, (_, index) => year(1980 + index, 5)),
    });
  });

  afterAll(async () => {
    await Promise.all(copies.map((copy) => copy.stop()));
    await Promise.all([redis.stop(), postgres.stop()]);
  });

  const through = (copy: number) => space.admin.at(copies[copy]!.url);
  const write = (copy: number) =>
    through(copy).post(`${space.logframe}/entries`, { indicatorId, date: '2000-01-01', value: 1 });
  const total = async (copy: number) =>
    (await through(copy).read(`${space.logframe}/progress`)).indicators[0].overall.actual ?? 0;
  const health = (path = '') =>
    Promise.all(copies.map(({ url }) => fetch(`${url}/health${path}`).then(({ status }) => status)));
  const recovered = () => eventually(async () => (await health()).every((status) => status === 200));

  async function expectEachToSeeTheOthersWrite() {
    for (const [writer, reader] of [
      [0, 1],
      [1, 0],
    ] as const) {
      const before = await total(reader);
      await succeeded(write(writer));
      expect(await total(reader)).toBe(before + 1);
    }
  }

  it('show a write through one to the next read through the other', async () => {
    await expectEachToSeeTheOthersWrite();
  });

  it('compute once for a hundred concurrent misses, and keep it compressed and with a TTL', async () => {
    const misses = async () => {
      const scrapes = await Promise.all(copies.map(({ url }) => scrape(url)));
      return scrapes.reduce((sum, metrics) => sum + valueIn(metrics, 'cache_lookups_total{result="miss"}'), 0);
    };
    await succeeded(write(0));
    const before = await misses();
    const totals = await Promise.all(Array.from({ length: 100 }, (_, index) => total(index % 2)));
    expect([new Set(totals).size, (await misses()) - before]).toEqual([1, 1]);

    const client = new Redis(redis.url);
    const keys = await client.keys('plumbline:*');
    const cached = await client.getBuffer(keys.find((key) => key.includes(':cache:'))!);
    const lives = await Promise.all(keys.map((key) => client.pttl(key)));
    client.disconnect();
    expect([cached!.toString('hex', 0, 2), lives.includes(-1)]).toEqual(['1f8b', false]);
  });

  it.each([
    ['hung', () => redis.child.kill('SIGSTOP'), () => redis.child.kill('SIGCONT')],
    ['stopped', () => redis.stop(), async () => (redis = await startRedis(redis.port))],
  ])('answer rightly with Redis %s, and recover', async (_state, fail, mend) => {
    await fail();
    await expectEachToSeeTheOthersWrite();
    expect([await health(), await health('/ready')]).toEqual([
      [503, 503],
      [200, 200],
    ]);
    await mend();
    await recovered();
    await expectEachToSeeTheOthersWrite();
  });

  it('answer 503 with PostgreSQL stopped, also for what is cached, and recover', async () => {
    await total(0);
    await postgres.stop();
    expect([await outcome(through(0).get(`${space.logframe}/progress`)), await outcome(write(1))]).toEqual(
      Array(2).fill('503 database_unavailable'),
    );
    expect([await health(), await health('/ready'), await health('/live')]).toEqual([
      [503, 503],
      [503, 503],
      [200, 200],
    ]);
    expect(await scrape(copies[0]!.url)).toContain('plumbline_http_errors_total{status="503"');
    postgres = await startEmbeddedPostgres(databaseFolder, Number(new URL(postgres.url).port));
    await recovered();
    await expectEachToSeeTheOthersWrite();
  });

  it('lose no acknowledged write when one is killed, and run its import again, once', async () => {
    const other = await space.sibling();
    await other.addIndicator({ name: 'Wells' });
    // The import stops at this row in the middle of its transaction, which also shows whose import it is.
    const blocker = new pg.Client(postgres.url);
    await blocker.connect();
    await blocker.query('begin');
    await blocker.query('select from indicators where logframe_id = $1 for update', [other.logframeId]);
    copies[1]!.child.kill('SIGSTOP');
    const { id } = await through(0).create(
      `${other.logframe}/imports`,
      fileForm('Indicator,Date,Value\nWells,2025-01-01,1\nWells,2025-01-01,1'),
    );
    await eventually(
      async () =>
        (await query(`select from pg_stat_activity where wait_event_type = 'Lock'`, [], postgres.url)).length > 0,
    );
    copies[1]!.child.kill('SIGCONT');

    const acknowledged: string[] = [];
    const writers = Array.from({ length: 6 }, async () => {
      for (let answer; (answer = await write(0).catch(() => null));) acknowledged.push(answer.body.id);
    });
    await eventually(() => acknowledged.length >= 20);
    await copies[0]!.stop('SIGKILL');
    await Promise.all([...writers, blocker.end()]);
    expect(await query('select id from entries where id = any($1)', [acknowledged], postgres.url)).toHaveLength(
      acknowledged.length,
    );

    expect(await finished(through(1), `${other.logframe}/imports/${id}`)).toMatchObject({
      status: 'succeeded',
      counts: { entries: 2 },
    });
    expect((await through(1).read(`${other.logframe}/entries`)).total).toBe(2);
    expect(await query(`select retry_count from pgboss.job where name = 'import'`, [], postgres.url)).toEqual([
      { retry_count: 1 },
    ]);
  });
});

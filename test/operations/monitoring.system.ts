import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { parse } from 'yaml';
import { freePort } from '../../src/platform/free-port.js';
import { newDatabase, query } from '../support/database.js';
import { eventually } from '../support/eventually.js';
import { scrape, valueIn } from '../support/metrics.js';
import { ownServices } from '../support/own-service.js';
import { signUp } from '../support/people.js';
import { startRecorder } from '../support/statement-recorder.js';
import { Workspace, year } from '../support/workspace.js';

const METRICS_TOKEN = 'a-token-for-the-scraper';
const start = ownServices();
const envelopes: string[] = [];
const sentry = createServer(
  (request, response) => void text(request).then((body) => (envelopes.push(body), response.end('{}'))),
);

let service: Awaited<ReturnType<typeof start>>;
let space: Workspace;
let recorder: Awaited<ReturnType<typeof startRecorder>>;

beforeAll(async () => {
  await once(sentry.listen(0, '127.0.0.1').unref(), 'listening');
  const SENTRY_DSN = `http://key@127.0.0.1:${(sentry.address() as any).port}/1`;
  recorder = await startRecorder(await newDatabase());
  service = await start({
    DATABASE_URL: recorder.url,
    METRICS_TOKEN,
    SENTRY_DSN,
    REDIS_URL: `redis://127.0.0.1:${await freePort()}`,
  });
  space = await Workspace.create(await signUp('admin', service.url));
});

it('keeps the metrics from all but the holder of their token', async () => {
  for (const token of ['', 'wrong', space.admin.token])
    expect(JSON.parse(await scrape(service.url, token)).status).toBe(401);
});

it('counts by route template, and never by a path that a caller chose', async () => {
  for (const path of ['/progress', '/progress', '/made-up'])
    await fetch(`${service.url}/api/v1${space.logframe}${path}`, {
      headers: { authorization: `Bearer ${space.admin.token}` },
    });
  const metrics = await scrape(service.url, METRICS_TOKEN);
  const series = [
    'http_request_duration_seconds_count{method="GET",route="/api/v1/logframes/:logframeId/progress"}',
    'cache_lookups_total{result="miss"}',
    'cache_lookups_total{result="hit"}',
    'http_refusals_total{status="404"}',
  ];
  expect(series.map((name) => valueIn(metrics, name))).toEqual([2, 1, 1, 1]);
  expect(valueIn(metrics, 'database_connections{state="idle"}')).toBeGreaterThan(0);
  expect(metrics).toContain('plumbline_database_connections{state="waiting"} 0');
  expect(metrics).not.toMatch(new RegExp(`made-up|${space.logframeId}`));
});

it('reads progress in the same number of statements whatever the size', async () => {
  const { admin, logframe, resultId: parentId } = space;
  const statementsAfterAdding = async (count: number) => {
    for (let added = 0; added < count; added++) {
      const { id: resultId } = await admin.create(`${logframe}/results`, {
        name: 'Outcome',
        level: 'outcome',
        parentId,
      });
      const entries = [{ date: '2021-01-01', value: 2, breakdown: [{ categories: { Sex: 'Male' }, value: 1 }] }];
      await space.addIndicator({ resultId, periods: [year(2021, 5), year(2022, 5)], entries });
    }
    return (await recorder.record(() => admin.read(`${logframe}/progress`))).length;
  };
  const few = await statementsAfterAdding(1);
  expect(few).toBeGreaterThan(1);
  expect(await statementsAfterAdding(10)).toBe(few);
});

it('shows the queue', async () => {
  await query(
    `insert into pgboss.job (name, start_after) values ('import', now() + interval '1 day')`,
    [],
    service.settings.DATABASE_URL,
  );
  expect(valueIn(await scrape(service.url, METRICS_TOKEN), 'jobs{queue="import",state="created"}')).toBe(1);
});

it('has every metric that the example alerts use', async () => {
  const [{ rules }] = parse(readFileSync('docker/alerts.yml', 'utf8')).groups;
  const used = rules.flatMap(({ expr }: any) => expr.match(/plumbline_\w+/g) ?? []);
  const metrics = await scrape(service.url, METRICS_TOKEN);
  expect(used.length).toBeGreaterThan(5);
  for (const name of used) expect(metrics).toContain(`# TYPE ${name.replace(/_(count|bucket)$/, '')} `);
});

it('reports a 500 to Sentry, with nothing personal, and no refusal', async () => {
  await query(`alter table programs add constraint broken check (name::int > 0)`, [], service.settings.DATABASE_URL);
  const { status, body } = await space.admin.post(`${space.organisation}/programs`, { name: space.admin.email });
  expect(status).toBe(500);
  const events = await eventually(() => {
    const found = envelopes.filter((envelope) => envelope.includes('"exception"'));
    return found.length > 0 && found;
  });
  expect(events).toEqual([expect.stringContaining(body.requestId)]);
  for (const secret of [space.admin.email, space.admin.token, space.admin.id, '127.0.0.1"'])
    expect(envelopes.join()).not.toContain(secret);
});

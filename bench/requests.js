import { fork } from 'node:child_process';
import { once } from 'node:events';
import autocannon from 'autocannon';
import { inTurn, median, megabytesOf, report } from './figures.js';
import { freshDay } from './reports.js';
import { scratchLogframe } from './standard-logframe.js';

const [CONNECTIONS, ROUNDS, SECONDS, WARM_UP_SECONDS] = [32, 3, 4, 5];
const MEMORY_WINDOWS = 8;

async function requestsPerSecond(options, duration = SECONDS) {
  const result = await autocannon({ connections: CONNECTIONS, duration, ...options });
  if (result.non2xx + result.errors > 0)
    throw new Error(`${result.non2xx + result.errors} requests to ${options.url} failed.`);
  return result['2xx'] / result.duration;
}

const idsIn = (statements) => new Set(JSON.stringify(statements).match(/[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}/g));

/** What the service sends for each request. The ids that differ between two runs are made anew each time. */
const recordRoutes = (rig, requests) =>
  rig.withRecordedService(async ({ send }, record) => {
    const routes = [];
    for (const { method, path, body } of requests) {
      const [first, statements] = [
        await record(() => send(method, path, body)),
        await record(() => send(method, path, body)),
      ];
      routes.push({ statements, freshIds: [...idsIn(statements).difference(idsIn(first))] });
    }
    return routes;
  });

export function measureRequests(rig) {
  const { logframe, resultId, organisation } = rig.standard;
  return rig.withService(async (service) => {
    const { logframe: scratch, indicatorId } = await scratchLogframe(service, organisation);
    const requests = [
      { work: 'Read one result', method: 'GET', path: `${logframe}/results/${resultId}` },
      { work: 'Read a page of 25', method: 'GET', path: `${logframe}/results` },
      {
        work: 'Write one entry',
        method: 'POST',
        path: `${scratch}/entries`,
        body: { indicatorId, date: '2024-01-01', value: 1 },
      },
    ];
    const routes = await recordRoutes(rig, requests);
    const floor = fork(new URL('floor.js', import.meta.url));
    try {
      floor.send({ databaseUrl: rig.databaseUrl, routes });
      const [floorUrl] = await once(floor, 'message');
      for (const [index, { work, method, path, body }] of requests.entries()) {
        const options = {
          method,
          body: JSON.stringify(body),
          headers: { ...service.headers, ...(body && { 'content-type': 'application/json' }) },
        };
        const loads = [`${service.url}/api/v1${path}`, `${floorUrl}/${index}`].map(
          (url) => (seconds) => requestsPerSecond({ ...options, url }, seconds),
        );
        for (const load of loads) await load(WARM_UP_SECONDS);
        const [own, bare] = await inTurn(ROUNDS, ...loads);
        report(
          `${work}, share of the floor`,
          own / bare,
          { atLeast: 0.5 },
          `${own.toFixed(0)} against ${bare.toFixed(0)} a second, ${routes[index].statements.length} statements`,
        );
      }
    } finally {
      floor.disconnect();
    }
  });
}

/** Under a mix of reads in which one in ten misses the cache, so that the cache fills and turns over. */
export function measureMemory(rig) {
  const { logframe, resultId } = rig.standard;
  return rig.withService(async ({ url, headers, pid }) => {
    const plain = [`/results/${resultId}`, '/results', '/progress'].map((path) => ({
      path: `/api/v1${logframe}${path}`,
    }));
    const missing = {
      setupRequest: (request) => ({ ...request, path: `/api/v1${logframe}/progress?asOf=${freshDay()}` }),
    };
    const samples = [];
    for (let window = 0; window < MEMORY_WINDOWS; window++) {
      await requestsPerSecond({ url, headers, requests: [...plain, ...plain, ...plain, missing] }, 5);
      samples.push(megabytesOf(pid, 'VmRSS'));
    }
    const detail = samples.map((sample) => sample.toFixed(0)).join(', ');
    report('Memory under read load, peak MB', megabytesOf(pid, 'VmHWM'), { atMost: 300 }, `every 5 s: ${detail}`);
    report(
      '  last 15 s against the 15 s before',
      median(samples.slice(-3)) / median(samples.slice(-6, -3)),
      { atMost: 1.05 },
      '',
    );
  });
}

import { once } from 'node:events';
import { get } from 'node:http';
import { inTurn, millisecondsOf, report } from './figures.js';
import { copyStandard } from './standard-logframe.js';

const [WARM_UP_ROUNDS, ROUNDS, REQUESTS_IN_TURN] = [20, 21, 5];
/** V8 optimises code that runs once a request only after thousands, as it has in a service that is in use. */
const REQUESTS_UNTIL_OPTIMISED = 3000;

let daysUsed = 0;

/** A day after all the data that no request has asked for, so that the cache misses and the work is the same. */
export const freshDay = () => new Date(Date.UTC(2025, 0, ++daysUsed)).toISOString().slice(0, 10);

/** The time until the last byte of the answer, for a client that takes gzip. */
const timeToRead = ({ url, headers }, path) =>
  millisecondsOf(async () => {
    const [response] = await once(
      get(`${url}/api/v1${path}`, { headers: { ...headers, 'accept-encoding': 'gzip' } }),
      'response',
    );
    if (response.statusCode !== 200) throw new Error(`${path} answered ${response.statusCode}.`);
    await once(response.resume(), 'end');
  });

/** A turn is several requests in a row, since the first still pays for the garbage that the turn before has left. */
export async function warmedUp(...measurements) {
  const turns = measurements.map((measure) => async () => (await inTurn(REQUESTS_IN_TURN, measure))[0]);
  await inTurn(WARM_UP_ROUNDS, ...turns);
  return inTurn(ROUNDS, ...turns);
}

export const against = (first, second) => `${first.toFixed(1)} against ${second.toFixed(1)} ms`;

export const uncachedProgress = (service, { logframe }) =>
  timeToRead(service, `${logframe}/progress?asOf=${freshDay()}`);

export async function measureProgress(rig) {
  const { logframe } = rig.standard;
  const statements = await rig.withRecordedService((service, record) =>
    record(() => uncachedProgress(service, rig.standard)),
  );
  const fetchRows = async () => {
    for (const statement of statements) await rig.database.query({ ...statement });
  };
  const [uncached, rows, cached] = await rig.withService(async (service) => {
    const fromCache = () => timeToRead(service, `${logframe}/progress`);
    await inTurn(REQUESTS_UNTIL_OPTIMISED, fromCache);
    return warmedUp(
      () => uncachedProgress(service, rig.standard),
      () => millisecondsOf(fetchRows),
      fromCache,
    );
  });
  report('Progress uncached, times fetching its rows', uncached / rows, { atMost: 3 }, against(uncached, rows));
  report('Progress cached, times faster', uncached / cached, { atLeast: 10 }, against(cached, uncached));
}

export async function measureScale(rig) {
  const { organisation } = rig.standard;
  const portfolio = (service, programId) =>
    timeToRead(service, `${organisation}/portfolio?programId=${programId}&asOf=${freshDay()}`);
  const programIds = await rig.withService(async (service) => {
    const newProgram = async (name) => (await service.send('POST', `${organisation}/programs`, { name })).id;
    const [small, large] = [await newProgram('Small'), await newProgram('Large')];
    const [alone] = await warmedUp(() => uncachedProgress(service, rig.standard));
    await copyStandard(rig.database, rig.standard, [
      ...Array(20).fill(small),
      ...Array(200).fill(large),
      ...Array(279).fill(null),
    ]);
    const [among] = await warmedUp(() => uncachedProgress(service, rig.standard));
    report('Progress among 500 logframes, times alone', among / alone, { atMost: 1.2 }, against(among, alone));

    const [few, many] = await inTurn(
      9,
      () => portfolio(service, small),
      () => portfolio(service, large),
    );
    report('Portfolio of 200 projects, times 20', many / few, { atMost: 12 }, against(many, few));
    return [small, large];
  });
  await rig.withRecordedService(async (service, record) => {
    const [few, many] = [
      await record(() => portfolio(service, programIds[0])),
      await record(() => portfolio(service, programIds[1])),
    ];
    report('  statements more', many.length - few.length, { atMost: 0 }, `${many.length} against ${few.length}`);
  });
}

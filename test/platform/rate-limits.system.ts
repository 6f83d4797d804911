import { LocalWindows } from '../../src/platform/rate-limits/local-windows.js';
import { type ApiResponse, Client, statusOf } from '../support/client.js';
import { newDatabase } from '../support/database.js';
import { eventually } from '../support/eventually.js';
import { newSigningKey, ownServices } from '../support/own-service.js';
import { newEmail, signUp } from '../support/people.js';
import { describeWithRedis, startRedis } from '../support/redis.js';
import { Workspace } from '../support/workspace.js';

const startOwn = ownServices();

const attempt = (client: Client, email: string, headers = {}) =>
  client.post('/auth/login', { email, password: 'wrong' }, headers);

async function inTurn(times: number, send: (index: number) => Promise<ApiResponse>) {
  const statuses = [];
  for (let index = 0; index < times; index++) statuses.push(await statusOf(send(index)));
  return statuses;
}

it('slides: a hit leaves the window a minute later, and refused hits do not count', () => {
  const windows = new LocalWindows();
  const at = (second: number) => windows.hit('key', 60, 2, second);
  expect(
    [at(50), at(70), at(80), at(109), at(110), at(111)].map(({ isAllowed, resetSeconds }) => [isAllowed, resetSeconds]),
  ).toEqual([
    [true, 60],
    [true, 40],
    [false, 30],
    [false, 1],
    [true, 20],
    [false, 19],
  ]);
});

describe('with no Redis and no trusted proxy', () => {
  it('limits each user, key and address apart, and says so in headers', async () => {
    const { url, anonymous } = await startOwn({ RATE_LIMIT_PER_MINUTE: '8' });
    const [busy, calm] = [await signUp('busy', url), await signUp('calm', url)];
    const { id } = await calm.create('/organisations', { name: 'O' });
    const key = new Client(
      (await calm.create(`/organisations/${id}/api-keys`, { name: 'K', role: 'viewer' })).token,
      url,
    );

    for (const client of [busy, key]) {
      const { headers } = await client.get('/logframes');
      expect([headers.get('ratelimit-limit'), headers.get('ratelimit-remaining'), headers.get('ratelimit')]).toEqual([
        '8',
        '7',
        expect.stringContaining('r=7'),
      ]);
      expect(await inTurn(7, () => client.get('/organisations'))).toEqual(Array(7).fill(200));
      const refused = await client.get('/logframes');
      expect([refused.status, refused.body.code, refused.headers.get('retry-after')]).toEqual([
        429,
        'rate_limited',
        expect.stringMatching(/^[1-6]?\d$/),
      ]);
    }
    // Signing up took four of the address's eight. Neither made-up keys nor made-up addresses earn more.
    expect(
      await inTurn(5, (index) =>
        anonymous.get('/me', { 'x-api-key': `plk_${index}`, 'x-forwarded-for': `192.0.2.${index}` }),
      ),
    ).toEqual([401, 401, 401, 401, 429]);
    expect(await statusOf(calm.get('/me'))).toBe(200);
  });
});

describeWithRedis('with two copies on one Redis, behind a proxy', () => {
  let redis: Awaited<ReturnType<typeof startRedis>>;
  let one: Client;
  let other: Client;
  let offices = 0;
  const newOffice = () => ({ 'x-forwarded-for': `192.0.2.${++offices}` });

  beforeAll(async () => {
    redis = await startRedis();
    const settings = {
      REDIS_URL: redis.url,
      DATABASE_URL: await newDatabase(),
      JWT_PRIVATE_KEY: newSigningKey(),
      AUTH_RATE_LIMIT_PER_MINUTE: '3',
      TRUST_PROXY: '1',
    };
    // They also start together, on an empty database.
    [one, other] = (await Promise.all([startOwn(settings), startOwn(settings)])).map(({ anonymous }) => anonymous) as [
      Client,
      Client,
    ];
  });
  afterAll(() => redis.stop());

  it('shares one login budget for an account, whatever the address or the case', async () => {
    const email = newEmail();
    expect(
      await inTurn(5, (index) =>
        attempt(index % 2 ? one : other, index % 2 ? email : ` ${email.toUpperCase()}`, newOffice()),
      ),
    ).toEqual([401, 401, 401, 429, 429]);
    expect(await statusOf(attempt(one, newEmail(), newOffice()))).toBe(401);
  });

  it('caps an address at ten accounts’ worth, by the hop that the proxy saw', async () => {
    const office = newOffice()['x-forwarded-for'];
    const forgot = (from: string) =>
      one.post('/auth/forgot-password', { email: newEmail() }, { 'x-forwarded-for': from });
    expect(await inTurn(31, (index) => forgot(`198.51.100.${index}, ${office}`))).toEqual([
      ...Array(30).fill(202),
      429,
    ]);
    expect(await statusOf(forgot('198.51.100.1'))).toBe(202);
  });

  it('is strict on registering, resetting, invitations and the own password too', async () => {
    const { admin, organisation } = await Workspace.create(await signUp('admin', one.origin));
    const email = newEmail();
    const routes: [Client, string, object][] = [
      [one, '/auth/register', { email }],
      [one, '/auth/forgot-password', { email }],
      [one, '/auth/reset-password', { token: 'x' }],
      [admin, `${organisation}/invitations`, { email }],
      [admin, '/invitations/accept', { token: 'x' }],
      [admin, '/me/password', {}],
    ];
    for (const [client, path, body] of routes) {
      expect([path, (await inTurn(4, () => client.post(path, body, newOffice()))).indexOf(429)]).toEqual([path, 3]);
    }
  });

  it('falls back to each process when Redis hangs or stops, keeping what it had counted', async () => {
    const [first, second] = [newEmail(), newEmail()];
    const health = async () =>
      Promise.all(['', '/ready', '/live'].map(async (path) => (await fetch(`${one.origin}/health${path}`)).status));
    await inTurn(2, () => attempt(one, first, newOffice()));
    expect(await health()).toEqual([200, 200, 200]);
    redis.child.kill('SIGSTOP');
    expect(await inTurn(2, () => attempt(one, first, newOffice()))).toEqual([401, 429]);
    expect(await health()).toEqual([503, 200, 200]);
    await redis.stop();
    expect(await inTurn(4, () => attempt(other, second, newOffice()))).toEqual([401, 401, 401, 429]);
    redis = await startRedis(redis.port);
    await eventually(async () => (await health())[0] === 200);
  });
});

import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { request } from 'node:http';
import { freePort } from '../../src/platform/free-port.js';
import { Client, outcome, statusOf, succeeded } from '../support/client.js';
import { dumpDatabase, query } from '../support/database.js';
import { eventually } from '../support/eventually.js';
import { startMailServer } from '../support/mail-server.js';
import { linkIn, tokenOf } from '../support/mail.js';
import { newSigningKey, ownServices } from '../support/own-service.js';
import { logIn, newEmail, PASSWORD } from '../support/people.js';
import { runCommand } from '../support/service-process.js';

// One production service, with invitation-only registration and a real mail server, taken through every flow.
const startOwn = ownServices();
const PUBLIC_URL = 'https://mel.example.org';
const NEW_PASSWORD = 'a second secret passphrase';

const refusals = new Map<string, number[]>();
const secrets = new Set([PASSWORD, NEW_PASSWORD, 'mail-secret']);
const secret = (value: string) => (secrets.add(value), value);

let mail: Awaited<ReturnType<typeof startMailServer>>;
let service: Awaited<ReturnType<typeof startOwn>>;
let admin: Client;
let organisation: string;

const plumbline = (...args: string[]) => runCommand(args, service.settings);
const keyed = () => ({ 'idempotency-key': randomUUID() });

async function signIn(email: string, password = PASSWORD) {
  const user = await logIn(email, password, service.url);
  secret(user.token!);
  secret(user.refreshToken);
  return user;
}

async function invite(email = newEmail()) {
  const { token } = await succeeded(admin.post(`${organisation}/invitations`, { email }, keyed()));
  return { email, invitationToken: secret(token) };
}

async function newMember() {
  const invitation = await invite();
  await service.anonymous.create('/auth/register', { ...invitation, name: 'Member', password: PASSWORD });
  return signIn(invitation.email);
}

beforeAll(async () => {
  mail = await startMailServer((address) => refusals.get(address)?.shift());
  service = await startOwn({
    NODE_ENV: 'production',
    PORT: String(await freePort()),
    PUBLIC_URL,
    JWT_PRIVATE_KEY: newSigningKey(),
    REGISTRATION: 'invite',
    SMTP_URL: mail.url,
    LOG_LEVEL: 'trace',
    IDEMPOTENCY_KEY_REQUIRED: 'false',
  });
  const { output } = await plumbline(
    'create-admin',
    '--email',
    'First@example.org',
    '--organisation',
    'Aid\r\nBcc: spy@example.org',
  );
  admin = await signIn('first@example.org', secret(/password: (\S+)/.exec(output)![1]!));
  organisation = `/organisations/${(await admin.read('/organisations')).items[0].id}`;
});

afterAll(() => mail.close());

it('registers only those who are invited', async () => {
  const register = (fields: object) =>
    outcome(service.anonymous.post('/auth/register', { email: newEmail(), name: 'N', password: PASSWORD, ...fields }));
  expect(await register({})).toBe('403 forbidden');
  expect(await register({ email: 'first@example.org', invitationToken: 'made-up' })).toBe('404 not_found');
  expect(await register(await invite())).toBe('201');
});

it('has no metrics without a token for them', async () => {
  expect((await fetch(`${service.url}/metrics`)).status).toBe(404);
});

it('sends mail by SMTP, with no header of the sender’s making', async () => {
  const { email, invitationToken } = await invite();
  const message = await mail.next(email);
  expect([message.recipients, message.subject, message.headers.has('bcc')]).toEqual([
    [email],
    'Join Aid Bcc: spy@example.org on Plumbline',
    false,
  ]);
  expect(linkIn(message.text)).toBe(`${PUBLIC_URL}/accept-invitation?token=${invitationToken}`);
});

it('tries again when the mail server is busy, but not when it refuses for good', async () => {
  const [unknown, busy] = [newEmail(), newEmail()];
  refusals.set(unknown, [550]).set(busy, [451]);
  await invite(unknown);
  await invite(busy);
  await mail.next(busy);
  expect([refusals.get(busy), mail.received.filter(({ recipients }) => recipients.includes(unknown))]).toEqual([
    [],
    [],
  ]);
});

it('builds a reset link from PUBLIC_URL, whatever Host says', async () => {
  const { email } = await newMember();
  const headers = { host: 'other.example', 'x-forwarded-host': 'other.example', 'content-type': 'application/json' };
  await once(
    request(`${service.url}/api/v1/auth/forgot-password`, { method: 'POST', headers }).end(JSON.stringify({ email })),
    'response',
  );
  const link = linkIn((await mail.next(email, 'Reset')).text)!;
  expect(link).toBe(`${PUBLIC_URL}/reset-password?token=${secret(tokenOf(link))}`);
  expect((await fetch(link.replace(PUBLIC_URL, service.url))).status).toBe(200);
  await service.anonymous.create('/auth/reset-password', { token: tokenOf(link), password: NEW_PASSWORD });
  await signIn(email, NEW_PASSWORD);
});

it('accepts tokens of the previous key while keys are rotated', async () => {
  const JWT_PREVIOUS_KEY = service.settings.JWT_PRIVATE_KEY!;
  const rotated = await startOwn({
    ...service.settings,
    PORT: String(await freePort()),
    JWT_PRIVATE_KEY: newSigningKey(),
    JWT_PREVIOUS_KEY,
    IDEMPOTENCY_KEY_REQUIRED: 'true',
  });
  expect(await statusOf(admin.at(rotated.url).get('/me'))).toBe(200);
  const { email } = await newMember();
  const fresh = await logIn(email, PASSWORD, rotated.url);
  expect([await statusOf(fresh.get('/me')), await statusOf(fresh.at(service.url).get('/me'))]).toEqual([200, 401]);
  // This copy also insists on idempotency keys.
  expect([await outcome(fresh.patch('/me', {})), await outcome(fresh.patch('/me', {}, keyed()))]).toEqual([
    '422 Idempotency-Key',
    '200',
  ]);
  await rotated.stop();
});

it('shows only a request id when it fails', async () => {
  const rename = (from: string, to: string) =>
    query(`alter table ${from} rename to ${to}`, [], service.settings.DATABASE_URL);
  await rename('programs', 'mislaid');
  const { status, body } = await admin
    .get(`${organisation}/programs?q=first@example.org`)
    .finally(() => rename('mislaid', 'programs'));
  expect([status, body.code, JSON.stringify(body)]).toEqual([
    500,
    'internal_error',
    expect.not.stringMatching(/programs|select|\.js/),
  ]);
  expect(
    await eventually(() =>
      service
        .output()
        .split('\n')
        .find((line) => line.includes(body.requestId) && line.includes('does not exist')),
    ),
  ).toContain('"level":50');
});

it('leaves no password or raw token in the database or the log, and no address in the log', async () => {
  const member = await newMember();
  const rotated = await service.anonymous.create('/auth/refresh', { refreshToken: member.refreshToken });
  const changed = await succeeded(
    member.post('/me/password', { currentPassword: PASSWORD, newPassword: NEW_PASSWORD }, keyed()),
  );
  for (const { accessToken, refreshToken } of [rotated, changed]) secrets.add(accessToken).add(refreshToken);
  const key = secret(
    (await succeeded(admin.post(`${organisation}/api-keys`, { name: 'Key', role: 'viewer' }, keyed()))).token,
  );
  await new Client(key, service.url).read(organisation);
  await service.anonymous.get(`/nowhere/${key}/${member.email}?token=${key}`);
  await service.anonymous.post('/auth/login', `{"password": ${PASSWORD}`);
  // This one is still waiting in the queue when the database is read.
  const stuck = newEmail();
  refusals.set(stuck, Array(50).fill(451));
  await invite(stuck);
  await eventually(() => refusals.get(stuck)!.length < 50);

  const [dump, log] = [await dumpDatabase(service.settings.DATABASE_URL), service.output()];
  expect(dump).toMatch(/^pgboss\.job.*mail.*sealed/m);
  expect(secrets.size).toBeGreaterThan(20);
  expect([...secrets].filter((value) => dump.includes(value) || log.includes(value))).toEqual([]);
  expect(log).not.toMatch(/@example\.org/);
  const lines = log
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(lines).toContainEqual(
    expect.objectContaining({ requestId: expect.any(String), userId: (await admin.read('/me')).id, status: 201 }),
  );
});

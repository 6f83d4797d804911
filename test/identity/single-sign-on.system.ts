import { freePort } from '../../src/platform/free-port.js';
import { type ApiResponse, Client, outcome, succeeded } from '../support/client.js';
import { query } from '../support/database.js';
import { eventually } from '../support/eventually.js';
import { startIdentityProvider } from '../support/identity-provider.js';
import { linkIn, mailFor } from '../support/mail.js';
import { ownServices } from '../support/own-service.js';
import { newEmail, PASSWORD, signUp } from '../support/people.js';
import { Workspace } from '../support/workspace.js';

const startOwn = ownServices();

let service: Awaited<ReturnType<typeof startOwn>>;
let provider: Awaited<ReturnType<typeof startIdentityProvider>>;

beforeAll(async () => {
  const PORT = String(await freePort());
  provider = await startIdentityProvider(`http://127.0.0.1:${PORT}`);
  service = await startOwn({ PORT, ...provider.settings, CORS_ORIGINS: 'https://app.example.org' });
});

const signIn = async (sub: string, claims: object, search?: string) =>
  (await provider.signIn(sub, claims, search)).finish();
const profileAfter = async (pending: Promise<ApiResponse>) =>
  new Client((await succeeded(pending)).accessToken, service.url).read('/me');

it('registers a newcomer, and knows them again by subject though their address changes', async () => {
  const email = newEmail();
  const { finish, authorisation } = await provider.signIn('newcomer', { email, name: 'Newcomer' });
  expect(Object.fromEntries(authorisation)).toMatchObject({
    response_type: 'code',
    code_challenge_method: 'S256',
    state: expect.any(String),
    nonce: expect.any(String),
  });
  const profile = await profileAfter(finish());
  expect(profile).toMatchObject({ email, name: 'Newcomer' });
  expect((await profileAfter(signIn('newcomer', { email: newEmail() }))).id).toBe(profile.id);
});

it('refuses a callback from another browser, with another state or code, or a second time', async () => {
  const [mine, theirs] = [
    await provider.signIn('a', { email: newEmail() }),
    await provider.signIn('b', { email: newEmail() }),
  ];
  const theirCode = new URLSearchParams(theirs.search).get('code');
  expect(await outcome(mine.finish(mine.search, ''))).toBe('401 invalid_credentials');
  expect(await outcome(mine.finish(theirs.search))).toBe('401 invalid_credentials');
  expect(await outcome(mine.finish(mine.search.replace(/code=[^&]+/, `code=${theirCode}`)))).toBe(
    '401 invalid_credentials',
  );
  expect([await outcome(mine.finish()), await outcome(mine.finish())]).toEqual(['200', '401 invalid_credentials']);
});

it('never takes over a local account by its address, until its owner links it', async () => {
  const local = await signUp('local', service.url);
  const { status, body } = await signIn('claimant', { email: local.email });
  expect([status, body.code]).toEqual([409, 'link_required']);
  expect(await outcome(local.post('/me/identities', { linkToken: body.linkToken, password: 'wrong' }))).toBe(
    '403 forbidden',
  );
  expect(await outcome(local.post('/me/identities', { linkToken: 'made-up', password: PASSWORD }))).toBe(
    '422 linkToken',
  );
  const { id } = await local.create('/me/identities', { linkToken: body.linkToken, password: PASSWORD });
  expect((await profileAfter(signIn('claimant', { email: local.email }))).id).toBe(local.id);

  expect(await outcome((await signUp('other', service.url)).delete(`/me/identities/${id}`))).toBe('404 not_found');
  await succeeded(local.delete(`/me/identities/${id}`));
  expect(await outcome(signIn('claimant', { email: local.email }))).toBe('409 link_required');
});

it('refuses an address that the provider has not verified, and a deactivated account', async () => {
  expect(await outcome(signIn('unverified', { email: newEmail(), email_verified: false }))).toBe('403 forbidden');
  const { id } = await profileAfter(signIn('leaver', { email: newEmail() }));
  await query('update users set deactivated_at = now() where id = $1', [id], service.settings.DATABASE_URL);
  expect(await outcome(signIn('leaver', {}))).toBe('401 invalid_credentials');
});

it('gives such an account no password by way of a reset', async () => {
  const { email } = await profileAfter(signIn('passwordless', { email: newEmail() }));
  await service.anonymous.create('/auth/forgot-password', { email });
  const message = await eventually(() => mailFor(email, service.dataDir)[0]);
  expect([message.includes('single sign-on'), linkIn(message)]).toEqual([true, undefined]);
});

it('returns to a listed origin only, with a refresh token in the fragment', async () => {
  const { headers } = await signIn('app-user', { email: newEmail() }, '?returnTo=https://app.example.org/done');
  const [address, refreshToken] = headers.get('location')!.split('#refreshToken=');
  expect([address, await outcome(service.anonymous.post('/auth/refresh', { refreshToken }))]).toEqual([
    'https://app.example.org/done',
    '200',
  ]);
  expect(await outcome(service.anonymous.get('/auth/sso/start?returnTo=https://app.example.org.other.example/'))).toBe(
    '422 returnTo',
  );
});

it('accepts an invitation on the way', async () => {
  const { admin, organisation } = await Workspace.create(await signUp('admin', service.url));
  const { email, token } = await admin.create(`${organisation}/invitations`, { email: newEmail() });
  expect(String((await signIn('invited', { email }, `?invitationToken=${token}`)).body)).toContain('You have joined');
  expect((await admin.read(`${organisation}/members?q=${email}`)).total).toBe(1);
});

it('is 404 where it is not set up', async () => {
  expect(await outcome(new Client().get('/auth/sso/start'))).toBe('404 not_found');
});

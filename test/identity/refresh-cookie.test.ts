import { Client, outcome } from '../support/client.js';
import { PASSWORD, signUp } from '../support/people.js';

const anonymous = new Client();
const OWN = { origin: anonymous.origin };

const cookieOf = ({ headers }: any) => headers.get('set-cookie').split(';')[0];

const refresh = (cookie: string, headers = {}) =>
  anonymous.post('/auth/refresh', { cookie: true }, { ...OWN, cookie, ...headers });

async function logInWithCookie(headers: Record<string, string> = OWN) {
  const { email } = await signUp();
  return anonymous.post('/auth/login', { email, password: PASSWORD, cookie: true }, headers);
}

it('keeps the refresh token out of the body, in a cookie for the refresh route alone', async () => {
  const login = await logInWithCookie();
  expect(login.body.refreshToken).toBeNull();
  expect(login.headers.get('set-cookie')).toMatch(
    /^plumbline_refresh=[\w-]{43}; Max-Age=2592000; Path=\/api\/v1\/auth\/refresh; HttpOnly; SameSite=Strict$/,
  );
  const renewed = await refresh(cookieOf(login));
  expect(renewed.body.refreshToken).toBeNull();
  expect(cookieOf(renewed)).not.toBe(cookieOf(login));
  expect(await outcome(new Client(renewed.body.accessToken).get('/me'))).toBe('200');
});

it('gives a program its token in the body, and neither sets nor reads a cookie for it', async () => {
  const { refreshToken } = await signUp();
  const { body, headers } = await anonymous.post('/auth/refresh', { refreshToken });
  expect([typeof body.refreshToken, headers.get('set-cookie')]).toEqual(['string', null]);
  const cookie = cookieOf(await logInWithCookie());
  expect(await outcome(anonymous.post('/auth/refresh', {}, { ...OWN, cookie }))).toBe('422 refreshToken');
});

it.each(['https://app.example.org', 'http://127.0.0.1:1', 'null', ''])(
  'refuses the origin "%s" without using the token up',
  async (origin) => {
    expect(await outcome(logInWithCookie({ origin }))).toBe('403 forbidden');
    const cookie = cookieOf(await logInWithCookie());
    expect(await outcome(refresh(cookie, { origin }))).toBe('403 forbidden');
    expect(await outcome(refresh(cookie))).toBe('200');
  },
);

it('answers a retry again, but only until the next token is used', async () => {
  const [first, key] = [cookieOf(await logInWithCookie()), { 'idempotency-key': 'one attempt' }];
  const second = cookieOf(await refresh(first, key));
  expect(cookieOf(await refresh(first, key))).toBe(second);
  const third = cookieOf(await refresh(second, { 'idempotency-key': 'another' }));
  expect(await outcome(refresh(first, key))).toBe('401 invalid_credentials');
  expect(await outcome(refresh(third))).toBe('401 invalid_credentials');
});

it.each([{}, { 'idempotency-key': 'a guess' }])('ends the session if a used cookie comes back with %j', async (key) => {
  const first = cookieOf(await logInWithCookie());
  const second = cookieOf(await refresh(first, { 'idempotency-key': 'one attempt' }));
  expect(await outcome(refresh(first, key))).toBe('401 invalid_credentials');
  expect(await outcome(refresh(second))).toBe('401 invalid_credentials');
});

it("clears the cookie on logging out from the service's own pages only", async () => {
  const [own, other] = [await logInWithCookie(), await signUp()];
  const left = await other.post('/auth/logout', undefined, { origin: 'https://app.example.org' });
  expect(left.headers.get('set-cookie')).toBeNull();
  const { headers } = await new Client(own.body.accessToken).post('/auth/logout', undefined, OWN);
  expect(headers.get('set-cookie')).toContain('plumbline_refresh=; Max-Age=0');
  expect(await outcome(refresh(cookieOf(own)))).toBe('401 invalid_credentials');
});

it('renews the cookie with a change of password', async () => {
  const { body } = await logInWithCookie();
  const change = { currentPassword: PASSWORD, newPassword: `${PASSWORD}!`, cookie: true };
  const changed = await new Client(body.accessToken).post('/me/password', change, OWN);
  expect(changed.body.refreshToken).toBeNull();
  expect(await outcome(refresh(cookieOf(changed)))).toBe('200');
});

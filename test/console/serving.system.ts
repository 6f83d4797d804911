import { freePort } from '../../src/platform/free-port.js';
import { outcome } from '../support/client.js';
import { eventually } from '../support/eventually.js';
import { linkIn, mailFor } from '../support/mail.js';
import { ownServices } from '../support/own-service.js';
import { PASSWORD, signUp } from '../support/people.js';

const startOwn = ownServices();
const ORIGIN = process.env.TEST_SERVICE_URL!;

const homeOf = async (origin: string, accept: string) =>
  (await fetch(origin, { redirect: 'manual', headers: { accept } })).headers.get('location');

it('sends a browser at / to the console, and a program to the docs', async () => {
  expect([await homeOf(ORIGIN, 'text/html'), await homeOf(ORIGIN, '*/*')]).toEqual(['/app', '/docs']);
});

it('serves one uncached page for every screen, and its assets for good, under the policy of the API', async () => {
  const [page, api] = [await fetch(`${ORIGIN}/app/logframes/any/enter`), await fetch(`${ORIGIN}/health/live`)];
  expect(page.headers.get('cache-control')).toContain('no-store');
  expect(page.headers.get('content-security-policy')).toBe(api.headers.get('content-security-policy'));
  const script = await fetch(ORIGIN + /src="(\/app\/assets\/[^"]+)"/.exec(await page.text())![1]!);
  expect([script.status, script.headers.get('cache-control')]).toEqual([200, expect.stringContaining('immutable')]);
});

it.each(['gone-12345678.js', '..%2Findex.html', '..%2F..%2Fsrc%2Fmain.js'])('has no asset %s', async (name) => {
  const { status, headers } = await fetch(`${ORIGIN}/app/assets/${name}`);
  expect([status, headers.get('cache-control')]).toEqual([404, 'private, no-store']);
});

it('prints its address first, and marks its cookie as secure on https', async () => {
  const service = await startOwn({ PUBLIC_URL: 'https://mel.example.org', PORT: String(await freePort()) });
  expect(service.output()).toMatch(/Open the console: https:\/\/mel\.example\.org\/app\n.*API docs/s);
  const login = { email: (await signUp('person', service.url)).email, password: PASSWORD, cookie: true };
  const { headers } = await service.anonymous.post('/auth/login', login, { origin: 'https://mel.example.org' });
  expect(headers.get('set-cookie')).toContain('; Secure');
});

it('serves the API alone with CONSOLE=false, and mails no link to the console', async () => {
  const service = await startOwn({ CONSOLE: 'false' });
  expect([(await fetch(`${service.url}/app`)).status, await homeOf(service.url, 'text/html')]).toEqual([404, '/docs']);
  expect(service.output()).not.toContain('Open the console');
  const { email } = await signUp('person', service.url);
  expect(await outcome(service.anonymous.post('/auth/forgot-password', { email, linkToConsole: true }))).toBe('202');
  expect(await eventually(() => linkIn(mailFor(email, service.dataDir)[0]))).toContain(
    `${service.url}/reset-password?`,
  );
});

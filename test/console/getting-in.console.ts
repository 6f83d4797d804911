import { freePort } from '../../src/platform/free-port.js';
import { describeWithBrowser } from '../support/browser.js';
import { eventually } from '../support/eventually.js';
import { startIdentityProvider } from '../support/identity-provider.js';
import { linkIn, mailFor } from '../support/mail.js';
import { ownServices } from '../support/own-service.js';
import { newEmail, PASSWORD, signUp } from '../support/people.js';
import { quarters, Workspace } from '../support/workspace.js';
import {
  button,
  consoleWindows,
  expectSound,
  expectText,
  field,
  fill,
  heading,
  link,
  openAs,
  ORIGIN,
  submit,
} from './support/windows.js';

const startOwn = ownServices();

describeWithBrowser('getting in and out', () => {
  const openWindow = consoleWindows();

  it('keeps three tabs that open together logged in, and logs them all out', async () => {
    const { admin, logframe } = await Workspace.create();
    const first = await openAs(await openWindow(), admin);
    const tabs = await Promise.all([1, 2, 3].map(() => first.context().newPage()));
    await first.close();
    for (let round = 0; round < 3; round++) {
      await Promise.all(tabs.map((tab) => tab.goto(`/app${logframe}`)));
      await Promise.all(tabs.map((tab) => heading(tab, 'Tracking').waitFor()));
    }
    expect(await tabs[0]!.evaluate('document.cookie + JSON.stringify([localStorage, sessionStorage])')).not.toMatch(
      /eyJ|refresh=/,
    );
    await button(tabs[0]!, 'Log out').click();
    await Promise.all(tabs.map((tab) => heading(tab, 'Log in').waitFor()));
    expect((await admin.read('/me/sign-ins')).total).toBe(1);
  });

  it('stays logged in when the answer to a refresh is lost', async () => {
    const page = await openAs(await openWindow(), (await Workspace.create()).admin);
    await page.route('**/auth/refresh', async (route) => {
      const request = route.request();
      await fetch(request.url(), { method: 'POST', headers: await request.allHeaders(), body: request.postData() });
      await route.abort();
    });
    await page.reload();
    await expectText(page.getByRole('alert'), 'cannot be reached');
    await page.unroute('**/auth/refresh');
    await button(page, 'Try again').click();
    await expectText(page.getByRole('main'), 'Test organisation');
  });

  it('clears drafts on logging out, and stays out although that had no connection', async () => {
    const space = await Workspace.create();
    await space.addIndicator({ periods: quarters(2025) });
    const page = await openAs(await openWindow(), space.admin, `${space.logframe}/enter`);
    await field(page, 'Figure for Indicator').fill('4711');
    await page.route('**/api/**', (route) => route.abort());
    await button(page, 'Log out').click();
    await submit(page, 'Log out');
    await heading(page, 'Log in').waitFor();
    expect(await page.evaluate('JSON.stringify(localStorage)')).not.toContain('4711');
    await page.unroute('**/api/**');
    await page.goto(`/app${space.logframe}`);
    await heading(page, 'Log in').waitFor();
    expect((await space.admin.read('/me/sign-ins')).total).toBe(1);
  });

  it('leads to the login when the session is revoked, and back to the draft afterwards', async () => {
    const space = await Workspace.create();
    await space.addIndicator({ periods: quarters(2025) });
    const page = await openAs(await openWindow(), space.admin, `${space.logframe}/enter?end=2025-03-31`);
    await field(page, 'Figure for Indicator').fill('7');
    await space.admin.delete('/me/sign-ins');
    await button(page, 'Save as approved').click();
    await fill(page, { 'Email address': space.admin.email, Password: PASSWORD });
    await button(page, 'Log in').click();
    await expectText(page.getByRole('main'), '1 figure saved and approved');
  });

  it.each(['//example.org', 'https://example.org', '../../docs'])(
    'never leaves the console for next=%s',
    async (next) => {
      const page = await openAs(await openWindow(), await signUp(), `/login?next=${encodeURIComponent(next)}`);
      expect(page.url().startsWith(`${ORIGIN}/app`)).toBe(true);
    },
  );

  it('resets a password by mail, and changes it without logging out', async () => {
    const [{ email }, page] = [await signUp(), await openWindow()];
    await page.goto('/app/login');
    await link(page, 'Forgot your password?').click();
    await heading(page, 'Reset your password').waitFor();
    await fill(page, { 'Email address': email });
    await button(page, 'Send a link').click();
    await page.goto(await eventually(() => linkIn(mailFor(email)[0])));
    await fill(page, { 'New password': 'short' });
    await button(page, 'Set password').click();
    await expectText(page.getByRole('main'), 'Must be at least 12');
    await expectSound(page);
    await fill(page, { 'New password': PASSWORD });
    await button(page, 'Set password').click();
    await link(page, 'Log in').waitFor();
    await openAs(page, { email }, '/account');
    await button(page, 'Change password').click();
    await submit(page, 'Change password', { 'Current password': PASSWORD, 'New password': `${PASSWORD}!` });
    await page.reload();
    await expectText(page.getByRole('table', { name: 'Sessions' }), 'This one');
  });

  it('lets someone who has an account accept an invitation', async () => {
    const [{ admin, organisation }, { email }, page] = [await Workspace.create(), await signUp(), await openWindow()];
    await admin.create(`${organisation}/invitations`, { email, linkToConsole: true });
    await page.goto(await eventually(() => linkIn(mailFor(email)[0])));
    await fill(page, { 'Your password': PASSWORD });
    await button(page, 'Accept invitation').click();
    await expectText(page.getByRole('region', { name: 'Projects' }), 'Logframe');
  });

  it('signs on through a provider with no token in any address, and links an account that exists', async () => {
    const PORT = String(await freePort());
    const baseURL = `http://127.0.0.1:${PORT}`;
    const provider = await startIdentityProvider(baseURL);
    await startOwn({ PORT, ...provider.settings });
    const existing = await signUp('existing', baseURL);
    const addresses: string[] = [];
    async function signOn(sub: string, email: string) {
      provider.addAccount(sub, { email, name: 'Newcomer' });
      const page = await openWindow({ baseURL, extraHTTPHeaders: { 'x-account': sub } });
      page.on('response', (response) => addresses.push(response.headers().location ?? ''));
      await page.goto('/app/account');
      await link(page, 'Log in with single sign-on').click();
      return page;
    }
    await expectText(
      (await signOn('new', newEmail())).getByRole('main').filter({ hasText: 'Your account' }),
      'Newcomer',
    );
    expect(addresses.join()).not.toContain('refreshToken');

    const page = await signOn('old', existing.email);
    await heading(page, 'Link your account').waitFor();
    await fill(page, { 'Email address': existing.email, Password: PASSWORD });
    await button(page, 'Log in and link').click();
    await expectText(page.getByRole('region', { name: 'Single sign-on' }), provider.settings.OIDC_ISSUER);
  });
});

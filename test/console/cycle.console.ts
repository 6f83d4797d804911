import type { Page } from 'playwright-core';
import { describeWithBrowser } from '../support/browser.js';
import { eventually } from '../support/eventually.js';
import { linkIn, mailFor } from '../support/mail.js';
import { logIn, newEmail, PASSWORD } from '../support/people.js';
import {
  button,
  consoleWindows,
  dialog,
  expectSound,
  expectText,
  field,
  fill,
  heading,
  link,
  paste,
  row,
  submit,
} from './support/windows.js';

const INDICATORS = { 'Wells built': '10', 'People trained': '200', 'Pumps repaired': '5' };

describeWithBrowser('a reporting cycle', () => {
  const openWindow = consoleWindows();

  async function register(email: string) {
    const page = await openWindow();
    await page.goto('/');
    await link(page, 'Create an account').click();
    await fill(page, { 'Your name': 'Admin', 'Email address': email, Password: PASSWORD });
    await button(page, 'Create account').click();
    await fill(page, { 'Name of your organisation': 'Water for All' });
    await button(page, 'Continue').click();
    return page;
  }

  async function design(admin: Page) {
    await button(admin, 'Start from scratch').click();
    await submit(admin, 'Create project', { 'Name of the project': 'Northern wells' });
    await button(admin, 'Add a result').click();
    await submit(admin, 'Add result', { Name: 'Villages have safe water', Level: 'Outcome' });
    for (const [name, target] of Object.entries(INDICATORS)) {
      await button(admin, 'Add an indicator to Villages have safe water').click();
      await submit(admin, 'Add indicator', { Name: name, 'Over time': 'each period has its own target' });
      const targets = admin.getByRole('group', { name: `Periods and targets of ${name}` });
      await fill(targets, { From: '2025-01-01', To: '2025-06-30', 'Target for each period': target });
      await button(targets, 'Set periods').click();
      await field(targets, 'Target for Q1 2025').waitFor();
    }
    await expectSound(admin);
  }

  async function bringIn(admin: Page, role: string) {
    const email = newEmail();
    await link(admin, 'Organisation').click();
    await button(admin, 'Invite someone').click();
    await submit(admin, 'Invite', { 'Email address': email });
    await button(dialog(admin), 'Close').click();

    const page = await openWindow();
    await page.goto(await eventually(() => linkIn(mailFor(email)[0])));
    await fill(page, { 'Your name': `The ${role}`, 'Choose a password': PASSWORD });
    await button(page, 'Accept invitation').click();
    await link(page, 'Northern wells').waitFor();

    await link(admin, 'Home').click();
    await link(admin, 'Northern wells').click();
    await link(admin, 'Settings').click();
    await button(admin, 'Give someone a role').click();
    await submit(admin, 'Give the role', { Member: `The ${role}`, Role: role });
    await page.reload();
    return { page, email };
  }

  it('runs from the design to a closed period, and offers a viewer none of it', async () => {
    const adminEmail = newEmail();
    const admin = await register(adminEmail);
    await design(admin);
    const { page: collector, email: collectorEmail } = await bringIn(admin, 'Collector');
    const { page: lead } = await bringIn(admin, 'Lead');
    const { page: viewer } = await bringIn(admin, 'Viewer');
    const logframe = /\/logframes\/[^/]+/.exec(admin.url())![0];
    const api = await logIn(adminEmail);
    const stored = async () => (await api.read(`${logframe}/entries?sort=value`)).items;

    await link(collector, 'Q1 2025: 3 indicators to report').click();
    await paste(field(collector, 'Figure for Wells built'), [['8'], ['1,800'], ['5']]);
    await expectText(collector.getByRole('main'), 'Pasted 3 cells into 3 rows');
    await collector.context().setOffline(true);
    await button(collector, 'Send for review').click();
    await expectText(collector.getByRole('main'), 'cannot be reached');
    await expectSound(collector);
    expect(await stored()).toEqual([]);

    // The worst case: the request arrives, and its answer is lost.
    await collector.route('**/entries/save', (route) => route.fetch().then(() => route.abort()));
    await collector.context().setOffline(false);
    await eventually(async () => (await stored()).length > 0);
    await expectText(collector.getByRole('main'), 'It will count once');
    await collector.unroute('**/entries/save');
    await collector.reload();
    await expectText(collector.getByRole('main'), '3 figures sent for review');
    expect(await stored()).toMatchObject([5, 8, 1800].map((value) => ({ value, status: 'submitted', version: 1 })));

    await lead.reload();
    await link(lead, '3 entries to review').click();
    await expectText(row(lead, 'People trained'), /1,800 200 .*The Collector/);
    await button(lead, /^Return People trained/).click();
    await submit(lead, 'Return', { Reason: 'One zero too many?' });
    await field(lead, 'Select all on this page').check();
    await button(lead, 'Approve selected').click();
    await expectText(lead.getByRole('main'), 'Nothing awaits your review');

    await collector.goto(await eventually(() => /^http\S+\/returned$/m.exec(mailFor(collectorEmail).join('\n'))?.[0]));
    await expectText(row(collector, 'People trained'), /Returned by The Lead.*One zero too many\?/);

    await button(lead, 'Close Q1 2025').click();
    await submit(lead, 'Close period');
    await expectText(lead.getByRole('region', { name: 'Project' }), 'Closed through 31 Mar 2025');
    await link(lead, 'Tracking').click();
    await expectText(row(lead, 'Wells built'), '8 of 10 · 80%');
    await link(lead, 'People trained').click();
    await expectText(
      lead.getByRole('region', { name: 'Why is it this figure?' }),
      /Not counted \(1\).*1,800.*returned/,
    );
    await lead.goBack();
    await link(lead, 'Wells built').click();
    await expectText(lead.getByRole('region', { name: 'Why is it this figure?' }), /actual is 8.*Counted \(1\)/);
    await expectText(lead.getByRole('table', { name: 'Entries' }), /The Collector.*Approved by The Lead/);

    await expectText(viewer.getByRole('main'), 'Nothing is due');
    await link(viewer, 'Northern wells').click();
    const tabs = viewer.getByRole('navigation', { name: 'Logframe' });
    await expectText(tabs, /^Tracking Notes Work Money Reports$/);
    await link(viewer, 'Wells built').click();
    await expectText(viewer.getByRole('table', { name: 'Entries' }), 'Approved');
    const actions = /^(Add|Edit|Delete|Return|Approve|Close|Reopen|Share|Send|Save|Upload|Invite|Give|Move)/;
    expect(await viewer.getByRole('button', { name: actions }).count()).toBe(0);
    for (const screen of ['notes', 'work', 'money', 'share', 'enter', 'review', 'design', 'settings']) {
      await viewer.goto(`/app${logframe}/${screen}`, { waitUntil: 'networkidle' });
      await heading(viewer, /./).first().waitFor();
      expect([screen, await viewer.getByRole('button', { name: actions }).count()]).toEqual([screen, 0]);
    }
  }, 240_000);
});

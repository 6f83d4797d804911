import { describeWithBrowser } from '../support/browser.js';
import { eventually } from '../support/eventually.js';
import { quarters, Workspace, year } from '../support/workspace.js';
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
  openAs,
  paste,
  row,
  submit,
} from './support/windows.js';

describeWithBrowser('editing', () => {
  const openWindow = consoleWindows();
  let space: Workspace;
  beforeEach(async () => (space = await Workspace.create()));
  const open = async (screen: string) => openAs(await openWindow(), space.admin, screen);

  it('shows both versions of a stale edit, and saves only the field that was edited', async () => {
    const path = `${space.logframe}/indicators/${await space.addIndicator({ name: 'Wells' })}`;
    const page = await open(`${space.logframe}/design`);
    await field(page, 'Name of the indicator Wells').fill('Wells dug');
    await space.admin.change(path, { name: 'Boreholes', unit: 'holes' });
    await page.keyboard.press('Enter');
    await expectText(dialog(page), 'Name Wells dug Boreholes Unit – holes');
    await submit(page, 'Save mine');
    await field(page, 'Name of the indicator Wells dug').waitFor();
    expect(await space.admin.read(path)).toMatchObject({ name: 'Wells dug', unit: 'holes' });
  });

  it('says what a deletion would lose, and loses nothing until that is confirmed', async () => {
    const id = await space.addIndicator({
      name: 'Wells',
      periods: quarters(2025),
      entries: [{ date: '2025-02-01', value: 1 }],
    });
    const page = await open(`${space.logframe}/design`);
    await button(page, 'Delete Wells').click();
    await submit(page, 'Delete');
    await expectText(dialog(page), /Periods: 4/i);
    expect((await space.admin.get(`${space.logframe}/indicators/${id}`)).status).toBe(200);
    await submit(page, 'Delete all of it');
    expect((await space.admin.get(`${space.logframe}/indicators/${id}`)).status).toBe(404);
  });

  it('reorders by keyboard, and revises a target in place with its reason', async () => {
    for (const name of ['First', 'Second', 'Third']) await space.addIndicator({ name, periods: quarters(2025, 10) });
    const page = await open(`${space.logframe}/design`);
    await field(page, 'Name of the indicator First').focus();
    for (const place of [2, 3]) {
      await page.keyboard.press('Alt+ArrowDown');
      await page.getByText(`First is now ${place} of 3.`).waitFor();
    }
    expect((await space.admin.read(`${space.logframe}/progress`)).indicators.map(({ name }: any) => name)).toEqual([
      'Second',
      'Third',
      'First',
    ]);

    await button(page, 'Targets of First').click();
    await fill(page, { 'Reason for revising': 'Floods' });
    await field(page, /^Target for Jan/).fill('7');
    await Promise.all([
      page.waitForResponse((response) => response.request().method() === 'PATCH'),
      page.keyboard.press('Enter'),
    ]);
    await link(page, 'Tracking').click();
    await expectText(row(page, 'First'), 'of 7, revised');
    await link(page, 'First').click();
    await button(page, /^History of the target for Jan/).click();
    await expectText(dialog(page), 'admin 10 7 Floods');
  });

  it('fills targets down from a pasted column, past a year, and says when one was not saved', async () => {
    const id = await space.addIndicator({ name: 'Wells', periods: [...quarters(2025), year(2025, 1000)] });
    const page = await open(`${space.logframe}/design?open=${id}`);
    await paste(field(page, /^Target for Jan/), [['100'], ['200'], ['300'], ['400']]);
    await submit(page, 'Set targets');
    expect((await space.progressOf(id)).periods.map(({ target }: any) => target)).toEqual([100, 200, 300, 400, 1000]);
    await field(page, /^Target for Jan/).fill('1,5');
    await link(page, 'Tracking').click();
    await heading(page, 'Tracking').waitFor();
    await expectText(page.getByRole('alert'), 'was not saved. Type a number');
  });

  it('writes rich text under the policy, and keeps a table that it did not make', async () => {
    const description = '<table><tbody><tr><td>Kept</td></tr></tbody></table><p>Rain</p>';
    const { id } = await space.admin.create(`${space.logframe}/assumptions`, { resultId: space.resultId, description });
    const page = await open(`${space.logframe}/notes`);
    await button(page, /^Edit/).click();
    await page.getByRole('textbox', { name: 'Assumption' }).getByText('Rain').click();
    await page.keyboard.press('End');
    await page.keyboard.press('Control+b');
    await page.keyboard.type(' <falls>');
    await submit(page, 'Save');
    expect((await space.admin.read(`${space.logframe}/assumptions/${id}`)).description).toMatch(
      /<td.*Kept.*Rain<strong> &lt;falls&gt;<\/strong>/,
    );
  });

  it('filters tracking through the address, and opens breakdowns in place with one request each', async () => {
    const breakdown = [{ categories: { Sex: 'Female' }, value: 6 }];
    await space.addIndicator({
      name: 'Trained',
      periods: quarters(2025, 10),
      entries: [{ date: '2025-02-01', value: 10, breakdown }],
    });
    for (let count = 0; count < 12; count++) await space.addIndicator({ name: 'Silent', periods: quarters(2025, 10) });
    const page = await open(`${space.logframe}?asOf=2025-04-15`);
    const requests: string[] = [];
    page.on('request', (request) => request.url().includes('/indicators/') && requests.push(request.url()));
    await page.reload();
    await button(page, 'On track 1').click();
    await button(page, 'By Sex: Trained').click();
    await expectText(row(page, 'Sex: Female'), '6 no target');
    expect([await row(page, 'Silent').count(), requests.length]).toEqual([0, 1]);
    await page.reload();
    await expectText(row(page, 'Sex: Unspecified'), '4');
    await page.goBack();
    await eventually(async () => (await row(page, 'Silent').count()) === 12);
  });

  it('plans work and money, and reopens a period with a reason', async () => {
    await space.addIndicator({ periods: quarters(2025) });
    await space.admin.change(space.logframe, { lockedThrough: '2025-06-30' });
    const page = await open(`${space.logframe}/work`);
    await button(page, 'Add an activity').click();
    await button(page, 'Add a row to Who and what it needs').click();
    await submit(page, 'Add', {
      Name: 'Drill',
      Result: 'Impact',
      From: '2025-01-01',
      To: '2025-12-31',
      'Who or what': 'Engineer',
      Days: '20',
    });
    await expectText(row(page, 'Engineer'), 'Person 1 0 20');
    await link(page, 'Money').click();
    await button(page, 'Add a budget line').click();
    await submit(page, 'Add', { Name: 'Rig', 'Amount in EUR': '1,000', Activity: 'Drill' });
    await button(page, 'Add an expense').click();
    await fill(dialog(page), {
      Day: '2025-05-01',
      Amount: '500',
      Currency: 'USD',
      'Exchange rate': '0.5',
      'Budget line': 'Rig',
    });
    await button(page, 'Add expense').click();
    await expectText(dialog(page).getByRole('alert'), 'closed through');
    await submit(page, 'Add expense', { Day: '2025-07-01' });
    await expectText(row(page.getByRole('table', { name: 'Spending' }), 'Impact'), '1,000.00 250.00 750.00 25%');
    await link(page, 'Review').click();
    await button(page, /^Reopen Apr/).click();
    await submit(page, 'Reopen', { Reason: 'A late invoice' });
    expect((await space.admin.read(space.logframe)).lockedThrough).toBe('2025-03-31');
  });

  it('shows an API key once, and brings a project back from the trash', async () => {
    await space.sibling({ name: 'Another' });
    const page = await open(`${space.organisation}/settings?section=keys`);
    await button(page, 'Make a key').click();
    await submit(page, 'Make the key', { Name: 'Tablet' });
    expect(await field(page, 'Key').inputValue()).toMatch(/^\w+_[\w-]{43}$/);
    await page.goto(`/app${space.logframe}/settings?section=project`);
    await button(page, 'Delete the project').click();
    await submit(page, 'Delete');
    await submit(page, 'Delete all of it');
    await link(page, 'Another').waitFor();
    await link(page, 'Organisation').click();
    await link(page, 'Trash').click();
    await button(page, 'Restore Project').click();
    await link(page, 'Home').click();
    await link(page, 'Project').waitFor();
  });

  it('keeps the rest of a screen working when one part fails, and retries that part', async () => {
    const id = await space.addIndicator({ periods: quarters(2025, 10), entries: [{ date: '2025-02-01', value: 8 }] });
    const page = await openWindow();
    await page.route('**/explanation*', (route) => route.fulfill({ status: 502, body: '<h1>Bad gateway</h1>' }));
    await openAs(page, space.admin, `${space.logframe}/indicators/${id}`);
    const why = page.getByRole('region', { name: 'Why is it this figure?' });
    await expectText(why, 'could not be loaded');
    await expectText(page.getByRole('table', { name: 'Entries' }), '1 Feb 2025 8');
    await expectSound(page);
    await page.unroute('**/explanation*');
    await button(why, 'Try again').click();
    await expectText(why, 'the actual is 8');
  });

  it("has a page for an unknown address, and the same for another tenant's", async () => {
    const page = await open('');
    for (const screen of [
      '/no/such/screen',
      `${space.logframe}/nowhere`,
      (await Workspace.create()).logframe,
      '/organisations/x',
    ]) {
      await page.goto(`/app${screen}`);
      expect(await heading(page, 'There is nothing here').innerText()).toBe('There is nothing here');
    }
  });
});

import { browserTabs, describeWithBrowser } from '../support/browser.js';
import { eventually } from '../support/eventually.js';
import { linkIn, mailFor, requestResetLink } from '../support/mail.js';
import { apiDocument } from '../support/openapi.js';
import { logIn, newEmail, PASSWORD, signUp } from '../support/people.js';
import { Workspace } from '../support/workspace.js';

describeWithBrowser('in Chromium', () => {
  const origin = process.env.TEST_SERVICE_URL!;
  const openTab = browserTabs();

  it('Swagger UI lists the tags in order, and keeps its login over a reload until you log out', async () => {
    const user = await signUp();
    const { page, faults } = await openTab(1280);
    await page.goto(`${origin}/docs`);
    await page.locator('button.authorize').first().click();
    await page.locator('.modal-ux input').fill(user.token);
    await page.getByRole('button', { name: 'Apply credentials' }).click();
    await page.locator('.modal-ux .btn-done').click();
    await page.reload();
    await page.locator('button.authorize.locked').waitFor();
    expect(await page.locator('.opblock-tag > a').allInnerTexts()).toEqual(
      apiDocument.tags.map(({ name }: any) => name),
    );
    await page.locator('[data-tag="Account"]').click();
    const route = page.locator('#operations-Account-Users_get');
    await route.locator('.opblock-summary-control').click();
    await route.getByRole('button', { name: 'Try it out' }).click();
    await route.getByRole('button', { name: 'Execute' }).click();
    expect(await route.locator('.live-responses-table').innerText()).toContain(user.email);

    const stored = () => page.evaluate('JSON.stringify(localStorage)');
    expect(await stored()).toContain(user.token);
    await page.locator('button.authorize').first().click();
    await page.getByRole('button', { name: 'Remove authorization' }).click();
    expect(await stored()).not.toContain(user.token);
    expect(faults).toEqual([]);
  });

  it('a password is reset at 375 px', async () => {
    const { email } = await signUp();
    const link = await requestResetLink(email);
    const { page, faults, overflow } = await openTab(375);
    await page.goto(link);
    expect(await overflow()).toBe(0);
    await page.getByLabel('New password').fill('chosen in a browser');
    await page.getByRole('button').click();
    await page.getByText('Your password is changed').waitFor();
    await logIn(email, 'chosen in a browser');
    await page.goto(link);
    expect([await page.locator('main').innerText(), faults]).toEqual([expect.stringContaining('has been used'), []]);
  });

  it('an invitation is accepted at 375 px, with a new account or an existing one', async () => {
    const { admin, organisation } = await Workspace.create();
    const name = `<img src=x>"]]>${'W'.repeat(80)}`;
    await admin.change(organisation, { name });
    const { page, faults, overflow } = await openTab(375);
    const open = async (email: string) => {
      await admin.create(`${organisation}/invitations`, { email });
      await page.goto(await eventually(() => linkIn(mailFor(email)[0])));
    };
    const submit = async (label: string, password: string) => {
      await page.getByLabel(label).fill(password);
      await Promise.all([page.waitForEvent('load'), page.getByRole('button').click()]);
      return page.locator('main').innerText();
    };

    await open(newEmail());
    expect([await page.locator('h1').innerText(), await overflow()]).toEqual([`Join ${name}`, 0]);
    await page.getByLabel('Your name').fill('Newcomer');
    expect(await submit('Choose a password', PASSWORD)).toContain('You have joined');

    await open((await signUp()).email);
    expect(await submit('Your password', 'not the password')).toContain('password is wrong');
    expect(await submit('Your password', PASSWORD)).toContain('You have joined');
    expect([(await admin.read(`${organisation}/members`)).total, faults]).toEqual([3, []]);
  });
});

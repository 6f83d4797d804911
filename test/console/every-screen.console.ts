import type { Page } from 'playwright-core';
import { describeWithBrowser } from '../support/browser.js';
import { signUp } from '../support/people.js';
import { Workspace } from '../support/workspace.js';
import { filledWorkspace } from './support/filled-workspace.js';
import { consoleWindows, flawsOf, openAs } from './support/windows.js';

const MARKUP = '<img src=x>';
const NAME = `${MARKUP} Households in the northern districts with year-round access to a safe source ${'W'.repeat(30)}`;

const SECTIONS = ['members', 'dimensions', 'library', 'programmes', 'keys', 'audit', 'trash', 'about'];

const screensOf = ({ organisation, logframe }: Workspace): Record<string, string> => ({
  home: organisation,
  ...Object.fromEntries(['import', 'portfolio'].map((name) => [name, `${organisation}/${name}`])),
  queue: `${organisation}/review`,
  ...Object.fromEntries(SECTIONS.map((name) => [name, `${organisation}/settings?section=${name}`])),
  tracking: logframe,
  ...Object.fromEntries(
    ['enter', 'returned', 'review', 'design', 'notes', 'work', 'money', 'share'].map((name) => [
      name,
      `${logframe}/${name}`,
    ]),
  ),
  ...Object.fromEntries(['team', 'project', 'logframe'].map((name) => [name, `${logframe}/settings?section=${name}`])),
  account: '/account',
  notifications: '/notifications',
});

/** Opens each screen at both widths. With `SCREENSHOTS` set to a folder, it leaves a picture of each there. */
async function tour(page: Page, state: string, screens: Record<string, string>) {
  const [flaws, texts]: [string[], Record<string, string>] = [[], {}];
  for (const [name, address] of Object.entries(screens)) {
    await page.goto(`/app${address}`, { waitUntil: 'networkidle' });
    await page.getByRole('heading', { level: 1 }).waitFor();
    await page.getByText('Loading…').first().waitFor({ state: 'detached' });
    for (const width of [375, 1280]) {
      await page.setViewportSize({ width, height: 800 });
      flaws.push(...(await flawsOf(page)));
      const { SCREENSHOTS } = process.env;
      if (SCREENSHOTS) await page.screenshot({ path: `${SCREENSHOTS}/${state}-${width}-${name}.png`, fullPage: true });
    }
    flaws.push(...(await page.getByRole('alert').allInnerTexts()));
    if ((await page.locator('img').count()) > 0) flaws.push(`${name} has an image`);
    texts[name] = await page.getByRole('main').innerText();
  }
  return { flaws, texts };
}

describeWithBrowser('every screen, at 375 and at 1280 px', () => {
  const openWindow = consoleWindows();

  it('shows long names with markup in them as text', async () => {
    const { space, indicatorId, activityId, importId } = await filledWorkspace(NAME);
    const { logframe, organisation } = space;
    const { flaws, texts } = await tour(await openAs(await openWindow(), space.admin), 'full', {
      ...screensOf(space),
      tracking: `${logframe}?open=${indicatorId}`,
      indicator: `${logframe}/indicators/${indicatorId}`,
      enter: `${logframe}/enter?end=2025-03-31`,
      design: `${logframe}/design?open=${indicatorId}`,
      work: `${logframe}/work?open=${activityId}`,
      reading: `${organisation}/import?id=${importId}`,
    });
    expect(flaws).toEqual([]);
    expect(Object.keys(texts).filter((name) => !texts[name]!.includes(MARKUP))).toEqual([]);
  }, 300_000);

  it('says that it is empty', async () => {
    const space = await Workspace.create();
    await space.admin.delete(`${space.logframe}/results/${space.resultId}`);
    const { id } = await space.admin.create('/organisations', { name: 'New' });
    const screens = { ...screensOf(space), home: `/organisations/${id}`, unknown: '/nowhere' };
    const { flaws, texts } = await tour(await openAs(await openWindow(), space.admin), 'empty', screens);
    expect(flaws).toEqual([]);
    expect(texts).toMatchObject({
      home: expect.stringContaining('Upload your logframe'),
      tracking: expect.stringContaining('no indicators yet'),
    });
  }, 300_000);

  it('lets people in', async () => {
    const { admin, organisation } = await Workspace.create();
    await admin.change(organisation, { name: NAME });
    const { token } = await admin.create(`${organisation}/invitations`, { email: 'newcomer@example.org' });
    const page = await openWindow();
    const { flaws, texts } = await tour(page, 'out', {
      ...Object.fromEntries(
        ['login', 'register', 'forgot-password', 'reset-password'].map((name) => [name, `/${name}`]),
      ),
      invitation: `/accept-invitation?token=${token}`,
    });
    const welcome = await tour(await openAs(page, await signUp()), 'out', { welcome: '' });
    expect([...flaws, ...welcome.flaws]).toEqual([]);
    expect(texts.invitation).toContain(MARKUP);
  });
});

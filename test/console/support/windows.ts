import { AxeBuilder } from '@axe-core/playwright';
import type { Browser, BrowserContext, BrowserContextOptions, Locator, Page } from 'playwright-core';
import { launchBrowser } from '../../support/browser.js';
import { eventually } from '../../support/eventually.js';
import { PASSWORD } from '../../support/people.js';

const WAIT_MS = 15_000;

export const ORIGIN = process.env.TEST_SERVICE_URL!;

/** Serious and critical findings of axe, and a page that scrolls sideways. */
export async function flawsOf(page: Page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  const overflow = await page.evaluate<number>('document.documentElement.scrollWidth - innerWidth');
  return [
    ...violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .map(({ id, nodes }) => `${id}: ${nodes[0]!.html.slice(0, 200)} ${nodes[0]!.failureSummary}`),
    ...(overflow > 0 ? [`The page is ${overflow} px too wide.`] : []),
  ].map((flaw) => `${page.url()} ${flaw}`);
}

export const expectSound = async (page: Page) => expect(await flawsOf(page)).toEqual([]);

/**
 * Call it inside `describeWithBrowser`. It returns a way to open a browser window with no cookies. Every test then also
 * fails on a violation of the content security policy, a script error, or a flaw in a page that it leaves open.
 */
export function consoleWindows() {
  let browser: Browser;
  const windows: BrowserContext[] = [];
  const faults: string[] = [];

  beforeAll(async () => (browser = await launchBrowser()));
  afterAll(() => browser.close());
  afterEach(async () => {
    for (const window of windows.splice(0)) {
      for (const page of window.pages()) if (page.url().includes('/app')) faults.push(...(await flawsOf(page)));
      await window.close();
    }
    if (faults.length > 0) throw new Error(faults.splice(0).join('\n'));
  });

  return async (options: BrowserContextOptions = {}) => {
    const window = await browser.newContext({
      baseURL: ORIGIN,
      locale: 'en-GB',
      viewport: { width: 1280, height: 800 },
      permissions: ['clipboard-read', 'clipboard-write'],
      ...options,
    });
    windows.push(window);
    window.setDefaultTimeout(WAIT_MS);
    window.on('weberror', (error) => faults.push(String(error.error().stack)));
    window.on('console', (message) => {
      // An error that a boundary caught is only logged. A refused request is logged too, and is often what is tested.
      if (message.type() === 'error' && !message.text().startsWith('Failed to load resource'))
        faults.push(message.text());
    });
    return window.newPage();
  };
}

export const button = (within: Page | Locator, name: string | RegExp) =>
  within.getByRole('button', { name, exact: true });
export const link = (within: Page | Locator, name: string | RegExp) => within.getByRole('link', { name, exact: true });
export const field = (within: Page | Locator, name: string | RegExp) => within.getByLabel(name, { exact: true });
export const heading = (page: Page, name: string | RegExp) => page.getByRole('heading', { name, exact: true });
export const row = (within: Page | Locator, name: string) => within.getByRole('row').filter({ hasText: name });
export const dialog = (page: Page) => page.getByRole('dialog').last();

/** Waits until it holds these words, with all white space as one space. */
export async function expectText(locator: Locator, words: string | RegExp) {
  let text = '';
  const holds = async () => {
    text = (await locator.innerText()).replace(/\s+/g, ' ');
    return typeof words === 'string' ? text.includes(words) : words.test(text);
  };
  await eventually(holds, WAIT_MS).catch(() => undefined);
  expect(text).toMatch(words);
}

export async function fill(within: Page | Locator, values: Record<string, string>) {
  for (const [label, value] of Object.entries(values)) {
    const control = field(within, label);
    if (await control.evaluate((element: any) => element.tagName === 'SELECT')) {
      const labels = await control.getByRole('option').allTextContents();
      await control.selectOption({ index: labels.findIndex((words) => words.includes(value)) });
    } else await control.fill(value);
  }
}

/** Fills in the dialog that is open, submits it, and waits for it to close. */
export async function submit(page: Page, action: string, values: Record<string, string> = {}) {
  const open = page.getByRole('dialog').filter({ has: button(page, action) });
  await fill(open, values);
  await expectSound(page);
  await button(open, action).click();
  await open.waitFor({ state: 'detached' });
}

/** Asks for a screen, and logs in on the way to it. */
export async function openAs(page: Page, { email }: { email: string }, screen = '') {
  await page.goto(`/app${screen}`);
  await fill(page, { 'Email address': email, Password: PASSWORD });
  await button(page, 'Log in').click();
  await button(page, 'Log out').waitFor();
  return page;
}

/** Through the real clipboard, as from a spreadsheet. */
export async function paste(cell: Locator, lines: string[][]) {
  const text = `${lines.map((line) => line.join('\t')).join('\r\n')}\r\n`;
  await cell.focus();
  await cell.page().evaluate(`navigator.clipboard.writeText(${JSON.stringify(text)})`);
  await cell.press('ControlOrMeta+V');
}

/** Presses Tab until the focus is on it, as someone with no mouse would. */
export async function tabTo(target: Locator) {
  await target.waitFor();
  for (let presses = 0; presses < 80; presses++) {
    if (await target.evaluate((element: any) => element.matches(':focus'))) return;
    await target.page().keyboard.press('Tab');
  }
  throw new Error(`Tab never reaches ${target}.`);
}

import { type Browser, type BrowserContext, chromium } from 'playwright-core';
import { findProgram } from './programs.js';

const BROWSERS = ['chromium', 'chromium-browser', 'google-chrome'];

export const describeWithBrowser = (name: string, tests: () => void) =>
  (findProgram(...BROWSERS) ? describe : describe.skip)(name, tests);

export const launchBrowser = () =>
  chromium.launch({
    executablePath: findProgram(...BROWSERS),
    args: ['--disable-gpu', '--disable-quic', '--disable-background-networking'],
  });

/** Call it inside `describeWithBrowser`. It returns a way to open tabs, which share one window, since each costs a second. */
export function browserTabs() {
  let browser: Browser;
  let window: BrowserContext;
  beforeAll(async () => {
    browser = await launchBrowser();
    window = await browser.newContext();
  });
  afterAll(() => browser.close());
  return async (width: number) => watched(await window.newPage(), width);
}

/** A tab that notes every violation of the content security policy, and every script error. */
export async function watched(page: any, width: number) {
  await page.setViewportSize({ width, height: 800 });
  const faults: string[] = [];
  page.on('console', (message: any) => /Content.Security.Policy/i.test(message.text()) && faults.push(message.text()));
  page.on('pageerror', (error: Error) => faults.push(error.message));
  const overflow = () => page.evaluate('document.documentElement.scrollWidth - document.documentElement.clientWidth');
  return { page, faults, overflow };
}

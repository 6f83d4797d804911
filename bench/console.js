/* global document, requestAnimationFrame, MutationObserver, addEventListener, window */
import { chromium } from 'playwright-core';
import { findProgram } from '../test/support/programs.ts';
import { median, report } from './figures.js';
import { LOGIN, withCopy } from './rig.js';
import { seedLogframeOf } from './standard-logframe.js';

const OPENINGS = 5;
const KEY_PRESSES = 40;

/** Runs in the page. From the next `event` until the first frame is drawn in which `count` elements match. */
function startStopwatch([event, selector, count]) {
  window.elapsed = new Promise((resolve) => {
    const onEvent = ({ timeStamp }) => {
      const observer = new MutationObserver(() => {
        if (document.querySelectorAll(selector).length < count) return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)));
      });
      observer.observe(document.body, { subtree: true, childList: true, attributes: true });
    };
    addEventListener(event, onEvent, { once: true, capture: true });
  });
}

async function timed(page, watched, act) {
  await page.evaluate(startStopwatch, watched);
  await act();
  return page.evaluate(() => window.elapsed);
}

/** A window with an empty cache, that has logged in and shows the organisation's home. */
async function openHome(browser, { url }, organisation) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await page.goto(`${url}/app${organisation}`);
  await page.getByLabel('Email address').fill(LOGIN.email);
  await page.getByLabel('Password').fill(LOGIN.password);
  await page.keyboard.press('Enter');
  await page.getByRole('region', { name: 'Projects' }).getByRole('link').first().waitFor();
  await page.waitForLoadState('networkidle');
  return page;
}

async function measureScript(browser, api, { organisation }) {
  const page = await openHome(browser, api, organisation);
  const bytes = await page.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .filter(({ name }) => name.endsWith('.js'))
      .reduce((sum, { encodedBodySize }) => sum + encodedBodySize, 0),
  );
  report('Script for the login and the home, kB', bytes / 1000, { atMost: 250 }, 'as sent, compressed');
  await page.close();
}

async function measureTracking(browser, api, { organisation, logframe }, indicators, atMost) {
  const times = [];
  for (let opening = 0; opening < OPENINGS; opening++) {
    // Any write keeps the service from answering out of its cache.
    await api.send('PATCH', logframe, { tolerance: 10 + opening });
    const page = await openHome(browser, api, organisation);
    const project = page.getByRole('region', { name: 'Projects' }).getByRole('link').first();
    times.push(await timed(page, ['mousedown', 'table tbody th[scope=row]', indicators], () => project.click()));
    await page.close();
  }
  const detail = `the slowest of ${OPENINGS}; the median is ${median(times).toFixed(0)}`;
  report(`Tracking ${indicators} indicators x 20 quarters, ms`, Math.max(...times), { atMost }, detail);
}

async function measureTyping(browser, api, { organisation, logframe }, rows) {
  const page = await openHome(browser, api, organisation);
  await page.goto(`${api.url}/app${logframe}/enter?end=2024-12-31`, { waitUntil: 'networkidle' });
  const figures = page.locator('input[data-column="0"]');
  // With a draft in every row, each key press has the most to store.
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate((text) => navigator.clipboard.writeText(text), '1\n'.repeat(rows));
  await figures.first().press('Control+V');
  await page.getByText(`${rows} rows not sent`).waitFor();
  const times = [];
  for (let press = 0; press < KEY_PRESSES; press++) {
    if (press % 4 === 0) await figures.nth((press * 37) % rows).click();
    await page.waitForTimeout(150);
    times.push(await timed(page, ['keydown', 'input', 1], () => page.keyboard.press('2')));
  }
  const detail = `the slowest of ${KEY_PRESSES}; the median is ${median(times).toFixed(0)}`;
  report(`A key press in a grid of ${rows} rows, ms`, Math.max(...times), { atMost: 50 }, detail);
  await page.close();
}

export async function measureConsole({ newDatabase }) {
  const executablePath = findProgram('chromium', 'chromium-browser', 'google-chrome');
  const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-background-networking'] });
  try {
    await withCopy(await newDatabase('console'), async (api) => {
      const standard = await seedLogframeOf(api, 100);
      await measureScript(browser, api, standard);
      await measureTracking(browser, api, standard, 100, 1000);
      await measureTracking(browser, api, await seedLogframeOf(api, 1000), 1000, 3000);
      await measureTyping(browser, api, await seedLogframeOf(api, 500), 500);
    });
  } finally {
    await browser.close();
  }
}

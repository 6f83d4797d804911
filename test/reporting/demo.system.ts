import { today } from '../../src/domain/days.js';
import { browserTabs, describeWithBrowser } from '../support/browser.js';
import { startDemo } from '../support/demo.js';
import { logframeOfEveryKind } from '../support/every-kind.js';
import { ownServices } from '../support/own-service.js';
import { roundTrip } from '../support/round-trip.js';

const start = ownServices();
let demo: Awaited<ReturnType<typeof startDemo>>;

beforeAll(async () => {
  demo = await startDemo(start);
});

it.each(['xlsx', 'iati'])('gives the same progress and budget after export and import as %s', async (format) => {
  expect(demo.logframeIds.length).toBeGreaterThan(1);
  for (const id of demo.logframeIds) {
    const { before, after } = await roundTrip(demo.admin, id, format, today());
    expect(after).toEqual(before);
  }
});

describeWithBrowser('the report page', () => {
  const openTab = browserTabs();

  it.each([375, 1280])('fits %d px, with no script and no CSP violation', async (width) => {
    const { page, faults, overflow } = await openTab(width);
    await page.goto(demo.reportUrl);
    expect(await page.locator('svg[role=img]').count()).toBeGreaterThan(3);
    expect([await overflow(), await page.locator('script').count(), faults]).toEqual([0, 0, []]);
  });

  it.each([320, 1280])('fits %d px with an indicator of every kind', async (width) => {
    const { admin, logframe } = await logframeOfEveryKind();
    const { page, faults, overflow } = await openTab(width);
    await page.goto((await admin.create(`${logframe}/share-links`, { asOf: '2026-01-01' })).url);
    expect(await page.locator('table.comparison').count()).toBeGreaterThan(1);
    expect([await overflow(), faults]).toEqual([0, []]);
  });
});

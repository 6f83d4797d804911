import { browserTabs, describeWithBrowser } from '../support/browser.js';
import { startDemo } from '../support/demo.js';
import { ownServices } from '../support/own-service.js';

const start = ownServices();

describeWithBrowser('the report page', () => {
  const openTab = browserTabs();
  let reportUrl: string;
  beforeAll(async () => ({ reportUrl } = await startDemo(start)));

  it.each([375, 1280])('fits %d px, with no script and no CSP violation', async (width) => {
    const { page, faults, overflow } = await openTab(width);
    await page.goto(reportUrl);
    expect(await page.locator('svg[role=img]').count()).toBeGreaterThan(3);
    expect([await overflow(), await page.locator('script').count(), faults]).toEqual([0, 0, []]);
  });
});

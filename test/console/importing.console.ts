import type { Page } from 'playwright-core';
import { describeWithBrowser } from '../support/browser.js';
import { Workspace } from '../support/workspace.js';
import {
  button,
  consoleWindows,
  expectSound,
  expectText,
  field,
  heading,
  link,
  openAs,
  row,
  submit,
} from './support/windows.js';

const ROADS = `Output,Indicator,Baseline,2024 Target,2024 Actual,2025 Target,2025 Actual
Roads are built,Km of paved road,900,950,940,1000,985`;

const SWAHILI = 'Tokeo,Kiashiria,Awali,Lengo 2025,Halisi 2025\nMaji safi,Visima vilivyochimbwa,0,40,35';

const preview = (page: Page) => page.getByRole('table', { name: 'Preview' });

describeWithBrowser('importing', () => {
  const openWindow = consoleWindows();

  async function upload(name: string, content: string) {
    const { admin, organisation } = await Workspace.create();
    const page = await openAs(await openWindow(), admin, `${organisation}/import`);
    await page
      .getByLabel('Drop your file here')
      .setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(content) });
    return page;
  }

  async function confirm(page: Page) {
    await button(page, 'Import').click();
    await heading(page, 'Tracking').waitFor();
  }

  it('follows an answer in the preview, takes it back with the back button, and imports what was shown', async () => {
    const page = await upload('Roads.csv', ROADS);
    await expectText(preview(page), /Guessed.*latest level/);
    await expectText(page.getByRole('table', { name: 'The sheet' }), 'D Target 2024');
    await expectSound(page);
    await field(page, 'What was added in each period').check();
    await expectText(preview(page), /road (km · )?per period/);
    await page.reload();
    expect(await field(page, 'What was added in each period').isChecked()).toBe(true);
    await page.goBack();
    await expectText(preview(page), /Guessed.*latest level/);
    await field(page, 'What was added in each period').check();
    await button(page, 'Change name or currency').click();
    await submit(page, 'Use these', { 'Name of the project': 'Rural roads' });
    await confirm(page);
    await expectText(page.getByRole('region', { name: 'Project' }), 'Rural roads');
    await expectText(row(page, 'Km of paved road'), '1,925 of 1,950');
  });

  it('reads a sheet in an unknown language once its columns are marked, and then shares its report', async () => {
    const page = await upload('Maji.csv', SWAHILI);
    const year = { 'First day': '2025-01-01', 'Last day': '2025-12-31' };
    const roles = {
      A: ['Result'],
      B: ['Indicator'],
      C: ['Baseline'],
      D: ['Target', year],
      E: ['Actual', year],
    } as const;
    await expectText(page.getByRole('main'), 'Needs an answer');
    expect(await button(page, 'Import').isDisabled()).toBe(true);
    for (const [letter, [role, period]] of Object.entries(roles)) {
      await button(page, new RegExp(`^Column ${letter} `)).click();
      await submit(page, 'Apply', { 'Read it as': role, ...period });
      await button(page, new RegExp(`^Column ${letter} (${role}|Out)`)).waitFor();
    }
    await button(page, '35').click();
    await button(page, 'Correct E2').click();
    await submit(page, 'Apply', { 'The number': '36' });
    await expectText(preview(page), /Visima vilivyochimbwa.* 2025 40 31 Dec 2025 36/);
    await confirm(page);

    await link(page, 'Reports').click();
    await button(page, 'Share a report').click();
    await submit(page, 'Make the link');
    const [report] = await Promise.all([page.context().waitForEvent('page'), link(page, 'Open the report').click()]);
    await expectText(report.getByRole('main'), 'Visima vilivyochimbwa');
  });

  it('changes only what is corrected, and marks the cell', async () => {
    const page = await upload('Roads.csv', `${ROADS}\nRoads are built,Bridges built,0,2,1,3,30`);
    await button(page, 'Row 2').click();
    await submit(page, 'Apply', { 'Read it as': 'Left out' });
    await row(preview(page), 'Km of paved road').waitFor({ state: 'detached' });
    await button(page, '30').click();
    await button(page, 'Correct G3').click();
    await submit(page, 'Apply', { 'The number': '3' });
    await button(page, '3 for 30').waitFor();
    await expectText(
      preview(page),
      /Output: Roads are built Bridges built.* 0 2024 2 2025 3 31 Dec 2024 1 31 Dec 2025 3/,
    );
  });

  it('names what a newer file would remove, and asks before it does', async () => {
    const page = await upload(
      'Roads.csv',
      `${ROADS}\nRoads are built,Bridges built,0,2,1,2,1\nRoads are built,Culverts laid,0,2,1,2,1`,
    );
    await confirm(page);
    await link(page, 'Import').click();
    const buffer = Buffer.from(`${ROADS}\nRoads are built,Bridges built,0,2,1,2,1`);
    await page.getByLabel('Drop your file here').setInputFiles({ name: 'Roads.csv', mimeType: 'text/csv', buffer });
    await button(page, 'Import').click();
    await expectText(page.getByRole('dialog'), /is removed.*Culverts laid/);
    await submit(page, 'Import and remove');
    await row(page, 'Bridges built').getByRole('link').waitFor();
    expect(await row(page, 'Culverts laid').count()).toBe(0);
  });

  it('keeps the sheet in sight when an answer cannot be followed', async () => {
    const page = await upload('Wells.csv', 'Indicator,Target,Actual\nWells built,10,8');
    await button(page, 'Another period').click();
    await submit(page, 'Use this period', { Period: 'last spring' });
    await expectText(page.getByRole('alert'), /^The answer is "last spring"/);
    await expectText(page.getByRole('table', { name: 'The sheet' }), 'Wells built');
    await button(page, 'Take the answer back').click();
    await page.getByRole('alert').waitFor({ state: 'detached' });
  });

  it('says why a file cannot be read', async () => {
    const page = await upload('Plan.pdf', '%PDF-1.7\n%%EOF');
    await expectText(page.getByRole('alert'), 'PDF');
  });
});

import {
  button,
  consoleWindows,
  expectText,
  field,
  fill,
  heading,
  link,
  row,
  submit,
} from '../console/support/windows.js';
import { describeWithBrowser } from '../support/browser.js';
import { newEmail, PASSWORD } from '../support/people.js';
import { sampleFile } from './sample-file.js';

describeWithBrowser('a newcomer with a real tracking sheet', () => {
  const openWindow = consoleWindows();

  it('gets from registering to a shared report in the browser alone', async () => {
    const page = await openWindow();
    await page.goto('/app/register');
    await fill(page, { 'Your name': 'Newcomer', 'Email address': newEmail(), Password: PASSWORD });
    await button(page, 'Create account').click();
    await fill(page, { 'Name of your organisation': 'Water sector' });
    await button(page, 'Continue').click();
    await link(page, 'Upload your logframe').click();
    const buffer = sampleFile('samples/sheets/rwanda-nst2-water.xlsx');
    await page
      .getByLabel('Drop your file here')
      .setInputFiles({ name: 'water.xlsx', mimeType: 'application/zip', buffer });

    await expectText(page.getByRole('main'), 'Answer 1 question to go on');
    await field(page, /^"Annual Targets \(2025\/2026\)" counts/).check();
    await expectText(row(page.getByRole('table', { name: 'Preview' }), 'Percentage of villages'), /2025\/\d+ 85%/);
    await button(page, 'Import').click();
    await heading(page, 'Tracking').waitFor();
    await expectText(row(page, 'Percentage of villages'), '82% of 82% · 100% – of 85%');

    await link(page, 'Reports').click();
    await button(page, 'Share a report').click();
    await submit(page, 'Make the link');
    await page.goto(await field(page, 'Link').inputValue());
    await expectText(page.getByRole('main'), 'Percentage of villages with access to improved drinking water');
  });
});

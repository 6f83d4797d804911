import { describeWithBrowser } from '../support/browser.js';
import { fileForm } from '../support/client.js';
import { PDF } from '../support/fixtures.js';
import { quarters, Workspace } from '../support/workspace.js';
import {
  button,
  consoleWindows,
  dialog,
  expectText,
  field,
  fill,
  heading,
  link,
  openAs,
  paste,
  row,
  submit,
  tabTo,
} from './support/windows.js';

const Q1 = '/enter?start=2025-01-01&end=2025-03-31';

async function logframeWith(...indicators: object[]) {
  const space = await Workspace.create();
  const ids = [];
  for (const fields of indicators) ids.push(await space.addIndicator({ periods: quarters(2025, 100), ...fields }));
  const stored = async () => (await space.admin.read(`${space.logframe}/entries?sort=value`)).items;
  return { space, ids, stored, collector: await space.addPerson('collector') };
}

describeWithBrowser('entering and approving', () => {
  const openWindow = consoleWindows();

  it('works by keyboard alone', async () => {
    const { space, collector, stored } = await logframeWith({ name: 'Wells' }, { name: 'Pumps' }, { name: 'Cases' });
    const page = await openAs(await openWindow(), collector, space.logframe + Q1);
    await tabTo(field(page, 'Figure for Wells'));
    await page.keyboard.type('8\n99');
    for (const key of ['Escape', '9', 'ArrowRight', 'o', 'k', 'ArrowDown', 'ArrowLeft', 'n', 'i', 'l', 'Control+Enter'])
      await page.keyboard.press(key);
    await expectText(page.getByRole('main'), '3 figures sent for review');
    expect(await stored()).toMatchObject([{ value: 8 }, { value: 9, comment: 'ok' }, { nil: true }]);

    const lead = await openAs(await openWindow(), space.admin, `${space.logframe}/review`);
    await tabTo(button(lead, /^Return Cases/));
    await lead.keyboard.press('Enter');
    await lead.keyboard.type('Look again');
    await tabTo(button(dialog(lead), 'Return'));
    await lead.keyboard.press('Enter');
    await row(lead, 'Cases').waitFor({ state: 'detached' });
    await tabTo(field(lead, 'Select all on this page'));
    await lead.keyboard.press('Space');
    await tabTo(button(lead, 'Approve selected'));
    await lead.keyboard.press('Enter');
    await expectText(lead.getByRole('main'), 'Nothing awaits your review');
    expect((await stored()).map(({ status }: any) => status)).toEqual(['approved', 'approved', 'returned']);
  });

  it.each(['Pacific/Kiritimati', 'Pacific/Pago_Pago'])(
    'reads German numbers, and shifts no day in %s',
    async (timezoneId) => {
      const { space, stored } = await logframeWith({ name: 'Litres' });
      const page = await openAs(await openWindow({ locale: 'de-DE', timezoneId }), space.admin, space.logframe + Q1);
      await field(page, 'Figure for Litres').fill('1.5');
      await button(page, 'Save as approved').click();
      await expectText(row(page, 'Litres'), 'Type a number, such as 12.345,6');
      await field(page, 'Figure for Litres').fill('1.234,5');
      await expectText(row(page, 'Litres'), 'far above the target');
      await button(page, 'Save as approved').click();
      await submit(page, 'Yes, send them');
      await expectText(page.getByRole('main'), '1 figure saved');
      expect(await stored()).toMatchObject([{ value: 1234.5, date: '2025-03-31' }]);
      await link(page, 'Litres').click();
      await expectText(page.getByRole('table', { name: 'Entries' }), /31\. März 2025.* 1\.234,5/);
    },
  );

  it('keeps a draft over a reload, and shows what the service refuses at its cell', async () => {
    const { space, collector, stored } = await logframeWith(
      { name: 'Trained' },
      { name: 'Passed', measure: 'percentage' },
    );
    const page = await openAs(await openWindow(), collector, space.logframe + Q1);
    await button(page, 'Sex').click();
    await field(page, 'Female for Trained').waitFor();
    await paste(field(page, 'Figure for Trained'), [['50', '30', '25']]);
    await field(page, 'Numerator for Passed').fill('40');
    await page.reload();
    await button(page, 'Send for review').click();
    await expectText(row(page, 'Trained'), 'adds up to 55, beyond the total');
    await expectText(row(page, 'Passed'), 'Is required with a numerator');
    expect([await field(page, 'Denominator for Passed').getAttribute('aria-invalid'), await stored()]).toEqual([
      'true',
      [],
    ]);
    await field(page, 'Male for Trained').fill('20');
    await field(page, 'Denominator for Passed').fill('50');
    await button(page, 'Send for review').click();
    await expectText(page.getByRole('main'), '2 figures sent');
    expect(await stored()).toMatchObject([
      { value: 50, breakdown: [{ value: 30 }, { value: 20 }] },
      { numerator: 40, denominator: 50 },
    ]);
  });

  it('asks whether a first column of 1.1 and 1.2 is codes, and can undo the paste', async () => {
    const { space, collector } = await logframeWith({ name: 'Wells', code: '1.1' }, { name: 'Pumps', code: '1.2' });
    const page = await openAs(await openWindow(), collector, space.logframe + Q1);
    const wells = field(page, 'Figure for 1.1 Wells');
    await paste(wells, [
      ['1.2', '7'],
      ['1.1', '3'],
    ]);
    await button(page, 'Codes of indicators').click();
    await button(page, 'Undo the paste').waitFor();
    expect([await wells.inputValue(), await field(page, 'Figure for 1.2 Pumps').inputValue()]).toEqual(['3', '7']);
    await button(page, 'Undo the paste').click();
    expect(await wells.inputValue()).toBe('');
  });

  it('never adds a figure to one that someone else entered meanwhile', async () => {
    const { space, collector, ids, stored } = await logframeWith({ name: 'Wells' });
    const page = await openAs(await openWindow(), space.admin, space.logframe + Q1);
    await field(page, 'Figure for Wells').fill('12');
    const periodId = (await space.progressOf(ids[0]!)).periods[0].id;
    await collector.create(`${space.logframe}/entries`, {
      indicatorId: ids[0],
      periodId,
      date: '2025-03-31',
      value: 9,
    });
    await button(page, 'Save as approved').click();
    await expectText(row(page, 'Wells'), 'It is now 9, entered by collector');
    await button(page, 'Keep mine: Wells').click();
    await button(page, 'Save as approved').click();
    await expectText(page.getByRole('main'), '1 figure sent for review');
    expect(await stored()).toMatchObject([{ value: 12 }]);
  });

  it('keeps what is typed while a send is under way, as a change to what that stored', async () => {
    const { space, collector, stored } = await logframeWith({ name: 'Wells' }, { name: 'Pumps' });
    const page = await openAs(await openWindow(), collector, space.logframe + Q1);
    const { promise: released, resolve: release } = Promise.withResolvers<void>();
    await page.route('**/entries/save', (route) => released.then(() => route.continue()));
    await field(page, 'Figure for Wells').fill('8');
    await button(page, 'Send for review').click();
    await fill(page, { 'Figure for Wells': '9', 'Figure for Pumps': '3' });
    release();
    await expectText(page.getByRole('main'), '1 figure sent for review. 2 rows not sent');
    await button(page, 'Send for review').click();
    await expectText(page.getByRole('main'), '2 figures sent for review');
    expect(await stored()).toMatchObject([{ value: 3 }, { value: 9 }]);
  });

  it('sends what is waiting from any screen, and shows it in another tab', async () => {
    const { space, collector, stored } = await logframeWith({ name: 'Wells' }, { name: 'Pumps' });
    const page = await openAs(await openWindow(), collector, space.logframe + Q1);
    const other = await page.context().newPage();
    await other.goto(`/app${space.logframe}${Q1}`);
    await field(other, 'Figure for Wells').waitFor();
    await field(page, 'Figure for Wells').fill('8');
    await page.context().setOffline(true);
    await button(page, 'Send for review').click();
    await expectText(page.getByRole('main'), 'It will count once');
    await field(page, 'Figure for Pumps').fill('3');
    await link(page, 'Home').click();
    await expectText(page.getByRole('main'), 'Waiting for a connection: 2 rows');
    await page.context().setOffline(false);
    await expectText(page.getByRole('main'), 'Not sent: 1 row');
    await expectText(row(other, 'Wells'), 'Awaiting review');
    expect(await stored()).toMatchObject([{ value: 8 }]);
  });

  it('takes no figure for the old period while the next is on its way', async () => {
    const { space, collector } = await logframeWith({ name: 'Wells' });
    const page = await openAs(await openWindow(), collector, space.logframe + Q1);
    await field(page, 'Figure for Wells').waitFor();
    await page.route('**/entry-sheet?*', () => undefined);
    await field(page, 'Period').selectOption('2025-04-01 2025-06-30');
    await field(page, 'Figure for Wells').waitFor({ state: 'detached' });
    expect(await field(page, 'Period').inputValue()).toBe('2025-04-01 2025-06-30');
  });

  it("warns that an entry is covered by its period's figure, and keeps each breakdown that was typed", async () => {
    const { space, ids, stored } = await logframeWith({ name: 'Wells' });
    await space.admin.create(`${space.organisation}/dimensions`, { name: 'Age', categories: ['Child'] });
    const periodId = (await space.progressOf(ids[0]!)).periods[0].id;
    await space.admin.create(`${space.logframe}/entries`, {
      indicatorId: ids[0],
      periodId,
      date: '2025-03-31',
      value: 20,
    });
    const page = await openAs(await openWindow(), space.admin, `${space.logframe}/indicators/${ids[0]}`);
    await page.waitForLoadState('networkidle');
    await button(page, 'Add an entry').click();
    await paste(field(page, 'Figure'), [['120', '135']]);
    await expectText(dialog(page), 'That was several cells');
    await fill(page, {
      'Day that it reports on': '2025-02-10',
      Figure: '10',
      'Add a breakdown by': 'Sex',
      Female: '6',
    });
    await fill(page, { 'Add a breakdown by': 'Age', Child: '3' });
    await button(page, 'Add entry').click();
    await heading(page, 'This would not be added').waitFor();
    await button(dialog(page), 'Cancel').click();
    await page.keyboard.press('Escape');
    await expectText(dialog(page), 'Press Escape again');
    await submit(page, 'Add entry', { 'Day that it reports on': '2025-04-10' });
    expect(await stored()).toMatchObject([{ value: 10, breakdown: [{ value: 6 }, { value: 3 }] }, { value: 20 }]);
  });

  it('takes a figure for a new site, with its evidence', async () => {
    const { space, collector, stored } = await logframeWith({ name: 'Wells' });
    const page = await openAs(await openWindow(), collector, space.logframe + Q1);
    await button(page, 'Add a site to Wells').click();
    await submit(page, 'Add site', { Site: 'North' });
    await field(page, 'Figure for Wells (North)').fill('4');
    await button(page, 'Send for review').click();
    await button(page, 'Evidence for Wells (North)').click();
    await page
      .getByLabel('Drop a file here')
      .setInputFiles({ name: 'list.pdf', mimeType: 'application/pdf', buffer: Buffer.from(PDF) });
    const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Download list.pdf').click()]);
    expect([download.suggestedFilename(), await stored()]).toMatchObject(['list.pdf', [{ site: 'North', value: 4 }]]);
  });

  it('imports a table of entries only once it is confirmed', async () => {
    const { space, stored } = await logframeWith({ name: 'Wells' });
    const page = await openAs(await openWindow(), space.admin, space.logframe + Q1);
    await button(page, 'Upload a table').click();
    const buffer = Buffer.from('Indicator,Date,Value\nWells,2025-02-01,3\nWells,2025-03-01,4\n');
    await page.getByLabel('Drop the table here').setInputFiles({ name: 'q1.csv', mimeType: 'text/csv', buffer });
    await expectText(dialog(page), 'q1.csv holds 2 reported figures');
    expect(await stored()).toEqual([]);
    await button(dialog(page), 'Import').click();
    await expectText(dialog(page), 'Imported 2 reported figures');
    await button(dialog(page), 'Close').click();
    await expectText(row(page, 'Wells'), 'It has 2 entries');
  });

  it('does not approve a figure that was changed after the lead saw it', async () => {
    const { space, collector, ids, stored } = await logframeWith({ name: 'Wells' });
    const { id } = await collector.create(`${space.logframe}/entries`, {
      indicatorId: ids[0],
      date: '2025-02-01',
      value: 9,
    });
    await collector.create(`${space.logframe}/evidence/files`, fileForm(PDF, { entryId: id }));
    const page = await openAs(await openWindow(), space.admin, `${space.organisation}/review`);
    await expectText(row(page, 'Wells'), 'Evidence (1)');
    await collector.change(`${space.logframe}/entries/${id}`, { value: 900 });
    await button(page, /^Approve Wells/).click();
    await expectText(page.getByRole('alert'), 'was changed while you looked');
    await expectText(row(page, 'Wells'), '900');
    expect(await stored()).toMatchObject([{ status: 'submitted' }]);
  });
});

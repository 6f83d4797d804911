import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { FLAG_MEANINGS } from '../../src/domain/arithmetic/flags.js';
import { query } from '../support/database.js';
import { logframeOfEveryKind } from '../support/every-kind.js';
import { importFile } from '../support/importing.js';
import { openXlsx, rowsOf } from '../support/workbooks.js';
import { Workspace, year } from '../support/workspace.js';

let space: Awaited<ReturnType<typeof logframeOfEveryKind>>;

beforeAll(async () => {
  space = await logframeOfEveryKind();
  await query(
    `insert into closed_bases (id, created_at, logframe_id, indicator_id, since, direction, tolerance)
     values (gen_random_uuid(), now(), $1, $2, '2025-12-31', 'increase', 70)`,
    [space.logframeId, space.ids.Women],
  );
});

const download = (format: string, more = '') =>
  space.admin.read(`${space.logframe}/export?format=${format}&asOf=2026-01-01${more}`);

const released = (extension: string) => readFileSync(new URL(`released-exports/wells.${extension}`, import.meta.url));

describe('the workbook', () => {
  let workbook: any;
  beforeAll(async () => {
    workbook = await openXlsx(await download('xlsx', '&from=2025-01-01'));
  });
  const rows = (sheet: string, name: string) => rowsOf(workbook, sheet).filter((row) => row.Indicator.value === name);
  const values = (sheet: string, name: string, ...headings: string[]) =>
    rows(sheet, name).map((row) => headings.map((heading) => row[heading].value));

  it('keeps each released column in its place', async () => {
    const before = await openXlsx(released('xlsx'));
    const { admin, organisation } = await Workspace.create();
    const { logframeIds } = await importFile(admin, organisation, released('xlsx'));
    const after = await openXlsx(await admin.read(`/logframes/${logframeIds[0]}/export?asOf=2026-01-01`));
    before.worksheets.forEach((sheet: any, index: number) => {
      const headingsOf = (own: any) => (own.name === 'Summary' ? own.getColumn(1) : own.getRow(3)).values;
      const [headings, now] = [headingsOf(sheet), after.worksheets[index]];
      expect([now.name, headingsOf(now).slice(0, headings.length)]).toEqual([sheet.name, headings]);
    });
  });

  it('shows what was compared, and marks an achievement that the figures beside it do not give', () => {
    const headings = ['Target to date', 'Actual to date', 'Target compared', 'Actual compared', 'Achievement'];
    expect(values('Indicators', 'Uncompared', ...headings)).toEqual([[100, 100, 100, 10, 10]]);
    expect(values('Indicators', 'Stockouts', ...headings)).toEqual([[40, 30, 10, 30, 33.33]]);
    expect(['Uncompared', 'Revised'].map((name) => rows('Indicators', name)[0]!.Achievement.numFmt)).toEqual([
      '0.00"%"" *"',
      '0.00"%"',
    ]);
  });

  it('gives flags in words wherever there is a status', () => {
    for (const sheet of ['Indicators', 'Breakdowns']) {
      const { Status, Notes } = rows(sheet, 'Women')[0]!;
      expect([Status.value, Status.numFmt, Notes.value]).toEqual(['Behind', '@" †"', FLAG_MEANINGS.restated]);
    }
    expect(workbook.getWorksheet('Summary').getColumn(2).values).toContain(FLAG_MEANINGS.restated);
  });

  it('formats a small figure with enough places to show it', async () => {
    const { Actual, 'Of target': percent } = rows('Tracking', 'Rare')[0]!;
    expect([Actual.value, Actual.numFmt, percent.value]).toEqual([0.004, '#,##0.0#####', 0.4]);
    const tiny = await Workspace.create();
    for (const value of [4, 4e-12])
      await tiny.addIndicator({ periods: [year(2025, 100_000)], entries: [{ date: '2025-02-01', value }] });
    const [small, smaller] = rowsOf(await openXlsx(await tiny.admin.read(`${tiny.logframe}/export`)), 'Tracking');
    expect([small!['Of target'].value, small!['Of target'].numFmt]).toEqual([0.004, '0.00##"%"']);
    expect([smaller!.Actual.value, smaller!.Actual.numFmt]).toEqual([4e-12, '0.00E+00']);
  });

  it('tracks averages, nil reports, revised targets and nested periods', () => {
    expect(values('Tracking', 'Deaths', 'Unit', 'Actual')).toEqual([['deaths per 100,000', 200]]);
    expect(values('Tracking', 'Rare', 'Actual', 'Actual note')[1]).toEqual([null, 'Nothing to count']);
    expect(values('Tracking', 'Revised', 'Target', 'Original target')).toEqual([
      [100, null],
      [80, 120],
    ]);
    expect(
      rows('Tracking', 'Nested').map((row) => [row.Actual.value, row['Part of'].value, !!row.Actual.font.bold]),
    ).toEqual([
      [20, '2025', false],
      [30, '2025', false],
      [null, '2025', false],
      [null, '2025', false],
      [110, null, true],
    ]);
  });

  it('judges categories by their targets, and says which overlap', () => {
    expect(values('Breakdowns', 'Women', 'Category', 'Actual to date', 'Target to date', 'Achievement')[0]).toEqual([
      'Female',
      200,
      600,
      33.33,
    ]);
    expect(values('Breakdowns', 'Assisted', 'Actual so far', 'Notes')[0]).toEqual([
      80,
      expect.stringMatching(/not be added/),
    ]);
  });

  it('adds the figures from a day on', () => {
    const headings = ['Target', 'Actual', 'Of target'].map((word) => `${word} from 2025-01-01`);
    expect(values('Indicators', 'Revised', ...headings)).toEqual([[80, 90, 112.5]]);
    expect(values('Breakdowns', 'Women', ...headings)[0]).toEqual([600, 200, 33.33]);
  });
});

describe('the CSV', () => {
  const rows = async (name: string, more = '') =>
    (parse(await download('csv', more), { columns: true, bom: true }) as any[]).filter((row) => row.Indicator === name);

  it('keeps each released column in its place', async () => {
    const [[before], [after]] = [parse(released('csv'), { bom: true }), parse(await download('csv'), { bom: true })];
    expect(after!.slice(0, before!.length)).toEqual(before);
  });

  it('says what the status rests on', async () => {
    expect(await rows('Uncompared')).toMatchObject([
      {
        'Indicator status': 'behind',
        'Target compared': '100',
        'Actual compared': '10',
        'Percent to date': '10',
        Flags: 'uncompared_actuals',
        'Flags in words': FLAG_MEANINGS.uncompared_actuals,
      },
    ]);
    expect(await rows('Women')).toMatchObject([{ 'Flags in words': FLAG_MEANINGS.restated }]);
  });

  it('gives small figures, nil reports, per, original targets and nesting', async () => {
    expect(await rows('Rare')).toMatchObject([{ Actual: '0.004' }, { Actual: '', 'Actual text': 'Nothing to count' }]);
    expect(await rows('Deaths')).toMatchObject([{ Actual: '200', Per: '100000' }]);
    expect(await rows('Revised')).toMatchObject([{ 'Original target': '' }, { 'Original target': '120' }]);
    expect((await rows('Nested')).map((row) => row['Part of'])).toEqual(['2025', '2025', '2025', '2025', '']);
  });

  it('adds the range only when it is asked for', async () => {
    expect((await rows('Revised'))[0]).not.toHaveProperty('Range actual');
    expect((await rows('Revised', '&from=2025-01-01'))[0]).toMatchObject({
      'Range start': '2025-01-01',
      'Range target': '80',
      'Range actual': '90',
      'Range percent': '112.5',
    });
  });
});

describe('the IATI file', () => {
  const indicatorIn = (xml: unknown, name: string) =>
    String(xml)
      .match(/<indicator [^]*?<\/indicator>/g)!
      .find((text) => text.includes(`<narrative>${name}<`))!
      .replace(/>\s+</g, '><');

  it('says which actuals can be added up', async () => {
    const xml = await download('iati');
    const added = Object.keys(space.ids).filter((name) => !indicatorIn(xml, name).includes('aggregation-status="0"'));
    expect(added).toEqual(['Uncompared', 'Stockouts', 'Women', 'Assisted', 'Revised']);
    expect(indicatorIn(xml, 'Deaths')).toContain('an average per 100,000');
    expect(indicatorIn(xml, 'Pupils')).toContain('the highest level so far');
  });

  it('publishes small figures, nil reports, flags, and targets by category and as first set', async () => {
    const xml = await download('iati');
    expect(indicatorIn(xml, 'Rare')).toMatch(/<actual value="0.004"\/>.*<actual><comment><narrative>Nothing to count/);
    expect(indicatorIn(xml, 'Women')).toContain('<target value="600"><dimension name="Sex" value="Female"/></target>');
    expect(indicatorIn(xml, 'Women')).toContain(FLAG_MEANINGS.restated);
    expect(indicatorIn(xml, 'Revised')).toContain('The original target was 120.');
  });

  it('gives overlapping categories in words, and never as parts to add', async () => {
    const assisted = indicatorIn(await download('iati'), 'Assisted');
    expect(assisted).toContain('<actual value="100"><comment><narrative>By Aid: Cash 80; Food 70.');
    expect(assisted).not.toContain('<dimension');
  });

  it('lists only the periods from a day on, for a logframe and for the organisation', async () => {
    for (const scope of [space.logframe, space.organisation]) {
      const xml = await space.admin.read(`${scope}/export?format=iati&asOf=2026-01-01&from=2025-01-01`);
      expect(indicatorIn(xml, 'Revised').match(/(?<=<actual value=")\d+/g)).toEqual(['90']);
      expect(indicatorIn(xml, 'Revised')).toContain(
        'From 2025-01-01 to 2026-01-01: target 80, actual 90, 112.5% achieved.',
      );
    }
  });

  it('leaves a logframe that is not in the portfolio out of the organisation’s file only', async () => {
    const draft = await space.sibling({ name: 'Draft' }, { name: 'Draft' });
    await query('update logframes set in_portfolio = false where id = $1', [draft.logframeId]);
    expect(String(await space.admin.read(`${space.organisation}/export?includePrivate=true`))).not.toContain('Draft');
    expect(String(await space.admin.read(`${draft.logframe}/export?format=iati`))).toContain('Draft');
  });
});

it('refuses a first day that is after asOf, in every format', async () => {
  const paths = ['xlsx', 'csv', 'iati'].map((format) => `${space.logframe}/export?format=${format}&`);
  for (const path of [...paths, `${space.organisation}/export?`]) {
    const { status, body } = await space.admin.get(`${path}asOf=2025-01-01&from=2025-01-02`);
    expect([status, body.errors[0].field]).toEqual([422, 'from']);
  }
});

describe('the report page', () => {
  let html: string;
  beforeAll(async () => {
    const { url } = await space.admin.create(`${space.logframe}/share-links`, { asOf: '2026-01-01' });
    html = await (await fetch(url)).text();
  });
  const card = (name: string) =>
    html.match(/<article[^]*?<\/article>/g)!.find((text) => text.includes(`<h3>${name}<`))!;
  const words = (name: string) => card(name).replace(/(<[^>]*>|\s)+/g, ' ');

  it('shows the figures that the percentage comes from', () => {
    expect(words('Uncompared')).toContain('Actual compared 10 Target compared 100 Achieved 10%');
    expect(words('Uncompared')).toContain('the actual to date is 100');
    expect(words('Stockouts')).toContain('Actual compared 30 Target compared 10 Achieved 33%');
    expect(words('Survey')).toContain('Actual to date 80% Target to date 90% From baseline of 10% 88%');
  });

  it('gives every flag in words, and a restatement in the summary too', () => {
    expect(words('Yield')).toContain(FLAG_MEANINGS.unweighted);
    expect(words('Women')).toContain(FLAG_MEANINGS.restated);
    expect(html.split('<h2>Results')[0]).toContain(FLAG_MEANINGS.restated);
  });

  it('shows nothing but zero as zero', () => {
    expect(words('Rare')).toMatch(/Actual \w+( date)? 0.004% .* Achieved 0.4%/);
    expect(card('Rare')).toMatch(/class="value"[^>]*>0.004%</);
    expect(words('Rare')).toContain('Nothing to count: Q2.');
  });

  it('shows per, category targets and original targets', () => {
    expect(words('Deaths')).toContain('deaths per 100,000');
    expect(words('Ratio')).toContain('per 1,000');
    expect(words('Women')).toContain('Female Behind 200 600 33%');
    expect(words('Revised')).toContain('Revised targets: 120 became 80 (to 31 Dec 2025).');
  });

  it('draws as shares only categories that make a whole', () => {
    expect(['Women', 'Assisted', 'Yield'].map((name) => card(name).includes('class="meter"'))).toEqual([
      true,
      false,
      false,
    ]);
    expect(words('Assisted')).toMatch(/Cash 80 Food 70.*must not be added/);
  });

  it('draws the quarters, and gives their year in a table', () => {
    expect(card('Nested').match(/class="target"/g)).toHaveLength(4);
    expect(words('Nested')).toContain('2025 110 120 92%');
  });
});

it('offers a sheet in which averages can be reported, also by category', async () => {
  const own = await Workspace.create();
  const id = await own.addIndicator({ measure: 'average', per: 100_000, periods: [year(2025, 150)] });
  const workbook = await openXlsx(await own.admin.read(`${own.logframe}/imports/template`));
  const row = rowsOf(workbook, 'Entries')[0]!;
  expect(row.Indicator.numFmt).toContain('per 100,000');
  const typed = {
    Date: '2025-06-01',
    Numerator: 4,
    Denominator: 2000,
    'Sex: Female [numerator]': 3,
    'Sex: Female [denominator]': 1000,
  };
  for (const [heading, value] of Object.entries(typed)) row[heading].value = value;
  const job = await importFile(own.admin, own.logframe, Buffer.from(await workbook.xlsx.writeBuffer()));
  expect(job).toMatchObject({ status: 'succeeded', warnings: [] });
  const { overall, categories } = await own.progressOf(id, 'asOf=2026-01-01&by=Sex');
  expect([overall.actual, ...categories.map((category: any) => category.overall.actual)]).toEqual([
    200,
    300,
    null,
    100,
  ]);
});

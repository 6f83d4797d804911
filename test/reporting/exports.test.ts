import { parse } from 'csv-parse/sync';
import type { Client } from '../support/client.js';
import { planOf } from '../support/plans.js';
import { openXlsx } from '../support/workbooks.js';
import { Workspace, year } from '../support/workspace.js';

const NAMES = ['=1+1', '<img src=x>', '"]]>', '@SUM(A1)', '-2+3', 'null'];

let space: Workspace;

beforeAll(async () => {
  space = await Workspace.create(undefined, { name: '=../"x"\r\n<img src=x>'.replace(/\s/g, '') });
  for (const name of NAMES)
    await space.addIndicator({ name, periods: [year(2025, 10)], entries: [{ date: '2025-03-01', value: -2.5 }] });
});

const download = (format: string) => space.admin.get(`${space.logframe}/export?format=${format}&asOf=2026-01-01`);

it('writes a workbook with real numbers and dates, frozen headers, and names as text', async () => {
  const workbook = await openXlsx((await download('xlsx')).body);
  const values: any[] = [];
  workbook.eachSheet((sheet: any) => sheet.eachRow((row: any) => row.eachCell((cell: any) => values.push(cell.value))));
  expect(values).toEqual(expect.arrayContaining([...NAMES, -2.5, new Date('2025-03-01')]));
  expect(values.filter((value) => value?.formula)).toEqual([]);
  expect(workbook.getWorksheet('Entries').views[0].state).toBe('frozen');
});

it('writes a CSV row for each indicator and period, with no cell that a spreadsheet would run', async () => {
  const rows: any[] = parse((await download('csv')).body, { columns: true, bom: true });
  expect(rows.map((row) => [row.Indicator, row.Target, row.Actual])).toEqual(
    ["'=1+1", '<img src=x>', '"]]>', "'@SUM(A1)", "'-2+3", 'null'].map((name) => [name, '10', '-2.5']),
  );
});

it('gives the download a name that is only a name', async () => {
  expect((await download('xlsx')).headers.get('content-disposition')).toMatch(
    /^attachment; filename="?\w[\w .=-]*\.xlsx"?$/,
  );
});

it('says all that IATI needs, then writes the names as text', async () => {
  const refusal = await download('iati');
  expect([refusal.status, JSON.stringify(refusal.body.errors)]).toEqual([
    422,
    expect.stringContaining('iatiIdentifier'),
  ]);
  await space.admin.change(space.organisation, { iatiIdentifier: 'XM-TEST' });
  const { projects } = await planOf((await download('iati')).body);
  expect(projects[0]!.results[0]!.indicators.map(({ name }) => name)).toEqual(NAMES);
});

it('leaves a private project out of the organisation’s file, unless one who may read it asks', async () => {
  const member = await space.addPerson('member');
  await space.sibling({ name: 'Secret', private: true }, { name: 'Secret' });
  const mentions = async (client: Client, query: string) =>
    String(await client.read(`${space.organisation}/export${query}`)).includes('Secret');
  expect([
    await mentions(space.admin, ''),
    await mentions(member, '?includePrivate=true'),
    await mentions(space.admin, '?includePrivate=true'),
  ]).toEqual([false, false, true]);
});

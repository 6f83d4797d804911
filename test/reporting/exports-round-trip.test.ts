import { readFileSync } from 'node:fs';
import { query } from '../support/database.js';
import { logframeOfEveryKind } from '../support/every-kind.js';
import { emptyOrganisation, importFile, storedState } from '../support/importing.js';
import { figuresOf, roundTrip } from '../support/round-trip.js';
import { openXlsx, rowsOf } from '../support/workbooks.js';
import { Workspace, year } from '../support/workspace.js';

const AS_OF = '2026-01-01';
const NO_CHANGES = { created: 0, updated: 0, deleted: 0 };

let space: Awaited<ReturnType<typeof logframeOfEveryKind>>;

beforeAll(async () => {
  space = await logframeOfEveryKind();
});

const download = (format: string, more = '') =>
  space.admin.read(`${space.logframe}/export?format=${format}&asOf=${AS_OF}${more}`);

const codesOf = (job: any) =>
  job.warnings.map(({ code }: any) => code).filter((code: string) => code !== 'derived_not_read');

async function indicatorNamed(logframeId: string, name: string) {
  const { indicators } = await space.admin.read(`/logframes/${logframeId}/progress?asOf=${AS_OF}`);
  return indicators.find((indicator: any) => indicator.name === name);
}

async function edited(
  edit: (cell: (sheet: string, name: string, heading: string, nth?: number) => any, workbook: any) => void,
) {
  const workbook = await openXlsx(await download('xlsx'));
  edit(
    (sheet, name, heading, nth = 0) =>
      rowsOf(workbook, sheet)
        .filter((row) => row.Indicator.value === name)
        .at(nth)![heading],
    workbook,
  );
  return Buffer.from(await workbook.xlsx.writeBuffer());
}

describe.each(['xlsx', 'iati'])('as %s', (format) => {
  it('gives the same figures in the same order, and changes nothing when it is imported again', async () => {
    const { admin, logframeId } = space;
    const { before, after, job, file, organisation } = await roundTrip(admin, logframeId, format, AS_OF);
    expect(after).toEqual(before);
    expect([after.indicators.at(-1).name, codesOf(job)]).toEqual(['Uncompared', []]);
    const positions = await query('select position from indicators where logframe_id = $1 order by 1', job.logframeIds);
    expect(positions.map(({ position }) => position)).toEqual([...after.indicators.keys()]);

    for (const [name, by] of [
      ['Women', 'Sex'],
      ['Assisted', 'Aid'],
      ['Yield', 'Sex'],
    ]) {
      const categoriesIn = async (id: string) =>
        (
          await admin.read(
            `/logframes/${id}/indicators/${(await indicatorNamed(id, name!)).id}/progress?asOf=${AS_OF}&by=${by}`,
          )
        ).categories;
      expect(await categoriesIn(job.logframeIds[0])).toEqual(await categoriesIn(logframeId));
    }
    expect((await admin.read(`${organisation}/dimensions?sort=name`)).items).toMatchObject([
      { name: 'Aid', overlapping: true },
      { name: 'Sex', overlapping: false },
    ]);

    const state = await storedState(organisation);
    expect((await importFile(admin, organisation, file)).changes).toEqual(NO_CHANGES);
    expect(await storedState(organisation)).toBe(state);
  });

  it('is refused where its overlapping categories would be added up', async () => {
    const organisation = await emptyOrganisation(space.admin);
    await space.admin.create(`${organisation}/dimensions`, { name: 'aid', categories: ['Cash'] });
    const state = await storedState(organisation);
    const job = await importFile(space.admin, organisation, await download(format));
    expect([job.status, job.error]).toEqual(['failed', expect.stringMatching(/"Aid" overlap.*Set overlapping/)]);
    expect(await storedState(organisation)).toBe(state);
  });

  it('warns where categories overlap only in the organisation', async () => {
    const organisation = await emptyOrganisation(space.admin);
    await space.admin.create(`${organisation}/dimensions`, { name: 'Sex', categories: ['Male'], overlapping: true });
    expect(codesOf(await importFile(space.admin, organisation, await download(format)))).toEqual([
      'dimension_overlaps',
    ]);
  });

  it('is whole though it was exported from a day on', async () => {
    const { admin, logframeId } = space;
    const job = await importFile(admin, await emptyOrganisation(admin), await download(format, '&from=2025-06-01'));
    expect(await figuresOf(admin, job.logframeIds[0], AS_OF)).toEqual(await figuresOf(admin, logframeId, AS_OF));
  });
});

it('gives the actual of each period from the standard elements of IATI alone', async () => {
  const xml = String(await download('iati')).replace(/<plumbline:records[^]*<\/plumbline:records>/, '');
  const job = await importFile(space.admin, await emptyOrganisation(space.admin), xml);
  for (const name of ['Rare', 'Deaths', 'Yield', 'Pupils', 'Assisted', 'Nested']) {
    const figuresIn = async (id: string) =>
      (await indicatorNamed(id, name)).periods.map(({ target, actual }: any) => [name, target, actual]);
    const [before, after] = [await figuresIn(space.logframeId), await figuresIn(job.logframeIds[0])];
    const isReported = (_: unknown, index: number) => before[index][2] !== null;
    expect(after.filter(isReported)).toEqual(before.filter(isReported));
  }
});

describe('an edited workbook', () => {
  it.each<[string, string, string, unknown, RegExp]>([
    ['Indicators', 'Women', 'Per', 1000, /"per", which is only for an average/],
    ['Indicators', 'Deaths', 'Per', 0, /must be above zero/],
    ['Indicators', 'Deaths', 'Accumulation', 'max', /max only for a number/],
    ['Indicators', 'Women', 'Carry forward', 'no', /only for a latest indicator/],
    ['Indicators', 'Survey', 'Carry forward', 'perhaps', /must be yes or no/],
    ['Tracking', 'Women', 'Sex: Female', 700, /breakdown of the target .* goes beyond/],
    ['Entries', 'Assisted', 'Aid: Cash', 101, /breakdown of the entry .* goes beyond/],
    ['Entries', 'Women', 'Nil', 'yes', /nothing to count, but has a figure/],
    ['Entries', 'Nested', 'Period (as its total)', '2025-10-01 to 2025-12-31', /no period of that indicator/],
  ])('is refused if on %s the row of %s has a wrong %s', async (sheet, name, heading, value, cause) => {
    const file = await edited((cell) => (cell(sheet, name, heading).value = value));
    const job = await importFile(space.admin, await emptyOrganisation(space.admin), file);
    expect([job.errorCode, job.error]).toEqual(['malformed_file', expect.stringMatching(cause)]);
  });

  it('is refused if it has lost the column that tells a total from what it covers', async () => {
    const file = await edited((cell, workbook) => {
      workbook.getWorksheet('Entries').spliceColumns(cell('Entries', 'Nested', 'Period (as its total)').col, 1);
    });
    const job = await importFile(space.admin, await emptyOrganisation(space.admin), file);
    expect(job.error).toMatch(/no longer has all the columns/);
  });

  it('changes a per and a category’s target, but no target that people have revised', async () => {
    const { admin, logframeId } = space;
    const { job, organisation } = await roundTrip(admin, logframeId, 'xlsx', AS_OF);
    const [copy] = job.logframeIds;
    const assisted = await indicatorNamed(copy, 'Assisted');
    const period = `/logframes/${copy}/indicators/${assisted.id}/periods/${assisted.periods[0].id}`;
    await admin.change(period, { targetBreakdown: [{ categories: { Aid: 'Cash' }, value: 100 }] });
    const file = await edited((cell) => {
      cell('Indicators', 'Deaths', 'Per').value = 1000;
      cell('Tracking', 'Women', 'Sex: Female').value = 500;
      cell('Tracking', 'Assisted', 'Target').value = 95;
    });
    const again = await importFile(admin, organisation, file);
    expect([codesOf(again), again.changes]).toEqual([['kind_changed', 'edit_kept'], { ...NO_CHANGES, updated: 2 }]);
    expect([(await indicatorNamed(copy, 'Deaths')).overall.actual, (await admin.read(period)).target]).toEqual([
      2, 100,
    ]);
  });
});

it('keeps a period that a later file drops, if someone has given a total for it', async () => {
  const source = await Workspace.create();
  const { admin, logframe, logframeId } = source;
  const id = await source.addIndicator({ periods: [year(2024, 1), year(2025, 1)] });
  const { organisation, job } = await roundTrip(admin, logframeId, 'xlsx', AS_OF);
  const copy = `/logframes/${job.logframeIds[0]}`;
  const [{ id: indicatorId, periods }] = (await admin.read(`${copy}/progress`)).indicators;
  await admin.create(`${copy}/entries`, { indicatorId, date: '2025-06-01', value: 1, periodId: periods[1].id });
  await admin.put(`${logframe}/indicators/${id}/periods`, { periods: [year(2024, 1)] });
  const again = await importFile(admin, organisation, await admin.read(`${logframe}/export`));
  expect([again.status, again.changes, codesOf(again)]).toEqual(['succeeded', NO_CHANGES, ['no_longer_in_file']]);
});

it('puts an indicator that a later file brings after those that are there', async () => {
  const source = await Workspace.create();
  const { admin, logframe, logframeId } = source;
  for (const name of ['First', 'Second']) await source.addIndicator({ name, periods: [year(2025, 1)] });
  const { organisation, job } = await roundTrip(admin, logframeId, 'xlsx', AS_OF);
  await source.addIndicator({ name: 'Third' });
  await importFile(admin, organisation, await admin.read(`${logframe}/export`));
  expect(
    await query('select name, position from indicators where logframe_id = $1 order by 2', job.logframeIds),
  ).toEqual(['First', 'Second', 'Third'].map((name, position) => ({ name, position })));
});

const released = (extension: string) => readFileSync(new URL(`released-exports/wells.${extension}`, import.meta.url));

/** Leaves the rows as that release wrote them, with no note of the fields that came later. */
async function importAsReleased(file: Buffer) {
  const organisation = await emptyOrganisation(space.admin);
  const { logframeIds } = await importFile(space.admin, organisation, file);
  for (const table of ['indicators', 'periods', 'entries'])
    await query(
      `update ${table} set imported = jsonb_set(imported, '{values}', (imported->'values') - $2::text[]) where logframe_id = $1`,
      [logframeIds[0], ['per', 'carryForward', 'targetBreakdown', 'nil', 'periodId']],
    );
  return { organisation, logframeId: logframeIds[0] };
}

describe.each(['xlsx', 'xml'])('the .%s file that the first release exported', (extension) => {
  const file = released(extension);

  it('gives the figures that it gave then', async () => {
    const { logframeId } = await importAsReleased(file);
    const { indicators, money } = await figuresOf(space.admin, logframeId, AS_OF);
    expect(indicators.map(({ name, status, toDate }: any) => [name, status, toDate.actual, toDate.target])).toEqual([
      ['People trained', 'behind', 160, 200],
      ['Households with safe water', 'behind', 50, 60],
      ['People certified', 'behind', 80, 120],
      ['Share certified', 'on_track', 50, 50],
    ]);
    expect(money).toEqual(['EUR', '1000.00', '250.00']);
    // The marks by which that release knew this entry again.
    const [first] = await query('select imported from entries where logframe_id = $1 and value = 70 and site is null', [
      logframeId,
    ]);
    expect(first.imported.marks).toEqual(['oOh4vSPPFlj3yox-', '3zcpwguSepCc6mK7']);
  });

  it('rewrites none of the rows that it brought then, also under a lock', async () => {
    const { organisation, logframeId } = await importAsReleased(file);
    await space.admin.change(`/logframes/${logframeId}`, { lockedThrough: '2025-12-31' });
    const state = await storedState(organisation);
    const job = await importFile(space.admin, organisation, file);
    expect([job.status, job.changes, codesOf(job)]).toEqual(['succeeded', NO_CHANGES, []]);
    expect(await storedState(organisation)).toBe(state);
  });
});

it('does not take the rows that the first release imported as edited in the fields that came since', async () => {
  const { organisation, logframeId } = await importAsReleased(released('xlsx'));
  const workbook = await openXlsx(await space.admin.read(`/logframes/${logframeId}/export`));
  rowsOf(workbook, 'Indicators')[1]!['Carry forward'].value = 'no';
  const entry = rowsOf(workbook, 'Entries').find((row) => row.Value.value === 90)!;
  [entry.Value.value, entry.Nil.value] = [null, 'yes'];
  const job = await importFile(space.admin, organisation, Buffer.from(await workbook.xlsx.writeBuffer()));
  expect([job.changes, codesOf(job)]).toEqual([{ ...NO_CHANGES, updated: 2 }, ['kind_changed']]);
});

import { type Client, fileForm, outcome } from '../support/client.js';
import { importFile } from '../support/importing.js';
import { csvOf, table } from '../support/sheets.js';
import { Workspace, year } from '../support/workspace.js';

const REPLACE = { options: { mode: 'replace' } };
const NESTED = [
  { start: '2025-01-01', end: '2025-06-30', label: 'First' },
  { start: '2025-07-01', end: '2025-12-31', label: 'Second' },
  { ...year(2025), label: 'All year' },
];

let space: Workspace;
let wells: string;

beforeEach(async () => {
  space = await Workspace.create(space?.admin);
  wells = await space.addIndicator({ code: 'W', periods: NESTED });
});

const upload = (lines: string[], fields = {}, client: Client = space.admin) =>
  importFile(client, space.logframe, csvOf(table(...lines)), fields);
const dated = (...rows: string[]) => ['Code|Date|Value|Site', ...rows.map((row) => `W|${row}`)];
const actual = async (id = wells) => (await space.progressOf(id)).overall.actual;
const stored = async () => (await space.admin.read(`${space.logframe}/entries?sort=createdAt`)).items;
const codesOf = ({ warnings }: any) => warnings.map(({ code }: any) => code);
const attachTo = ({ id }: any) =>
  space.admin.create(`${space.logframe}/evidence`, { entryId: id, url: 'https://example.org/register' });

const records = () =>
  Promise.all(['entries', 'expenses', 'evidence'].map((list) => space.admin.read(`${space.logframe}/${list}`)));

async function expectRefused(lines: string[], cause: RegExp, fields: object = REPLACE, client?: Client) {
  const before = await records();
  expect(await upload(lines, fields, client)).toMatchObject({ status: 'failed', error: expect.stringMatching(cause) });
  expect(await records()).toEqual(before);
}

describe('the mode replace', () => {
  it('corrects 40 to 45 beside 30, as its dry run said, with its evidence and an audit record', async () => {
    await upload(dated('2025-03-01|40|North', '2025-03-01|30|South'));
    const [north] = await stored();
    const evidence = await attachTo(north);
    const corrected = dated('2025-03-01|45|north', '2025-03-01|30|South');
    const story = {
      counts: { entries: 1 },
      changes: { created: 0, updated: 1, deleted: 0 },
      warnings: [{ message: expect.stringMatching(/\(40\) with 45\. Its evidence/) }, { code: 'already_recorded' }],
    };
    expect([await upload(corrected, { ...REPLACE, dryRun: 'true' }), await actual()]).toMatchObject([story, 70]);
    expect([await upload(corrected, REPLACE), await actual()]).toMatchObject([story, 75]);
    expect((await space.admin.read(`${space.logframe}/evidence/${evidence.id}`)).entryId).toBe(north.id);
    expect((await space.admin.read(`${space.project}/audit?resourceId=${north.id}`)).items).toMatchObject([
      { userId: space.admin.id, before: { value: 40 }, after: { value: 45 }, reason: expect.stringMatching(/upload/) },
    ]);
    for (const fields of [REPLACE, {}])
      expect((await upload(corrected, fields)).changes).toEqual({ created: 0, updated: 0, deleted: 0 });
  });

  it('leaves as many entries for a day and site as the table has, unless evidence would go', async () => {
    await upload(dated('2025-03-01|1', '2025-03-01|2', '2025-03-01|4', '2025-04-01|100'));
    await attachTo((await stored())[1]);
    await expectRefused(dated('2025-03-01|1'), /\(2\), which has evidence/);
    const job = await upload(dated('2025-03-01|8', '2025-05-01|10', '2025-05-01|10'), REPLACE);
    expect([job.changes, await actual()]).toEqual([{ created: 2, updated: 1, deleted: 2 }, 128]);
    expect((await space.admin.read(`${space.logframe}/evidence`)).total).toBe(1);
  });

  it("lets a collector replace only what is theirs and not approved, and a lead anyone's", async () => {
    const [collector, other] = [await space.addPerson('collector'), await space.addPerson('collector')];
    await upload(dated('2025-03-01|40', '2025-04-01|30'), {}, collector);
    const [march, april] = await stored();
    await space.admin.create(`${space.logframe}/entries/${april.id}/approve`);
    await space.admin.create(`${space.logframe}/entries/${march.id}/return`, { reason: 'Count again' });
    await expectRefused(dated('2025-03-01|45'), /Someone else recorded/, REPLACE, other);
    await expectRefused(dated('2025-03-01|45', '2025-04-01|31'), /is approved/, REPLACE, collector);

    await upload(dated('2025-03-01|45', '2025-04-01|30'), REPLACE, collector);
    expect([(await stored())[0], await actual()]).toMatchObject([{ value: 45, status: 'submitted' }, 30]);
    await upload(dated('2025-03-01|46'), REPLACE);
    expect(await actual()).toBe(76);
  });

  it('changes nothing that is closed, and passes over closed rows that are the same', async () => {
    await upload(dated('2025-03-01|40', '2025-03-01|2', '2025-08-01|30'));
    await space.admin.change(space.logframe, { lockedThrough: '2025-06-30' });
    await expectRefused(dated('2025-03-01|45', '2025-03-01|2'), /locked/);
    await expectRefused(dated('2025-03-01|40'), /locked/);
    await upload(dated('2025-03-01|40', '2025-03-01|2', '2025-08-01|35'), REPLACE);
    expect(await actual()).toBe(77);
  });

  it('warns when a row for a period misses an entry of another day in it', async () => {
    await upload(dated('2025-03-01|40'));
    expect(codesOf(await upload(['Code|Period|Value', 'W|First|45'], REPLACE))).toEqual(['beside_earlier_entry']);
  });

  it('is refused for expenses and for projects', async () => {
    await expectRefused(['Date|Amount', '2025-03-01|5'], /only for entries/);
    const request = space.admin.post(`${space.organisation}/imports`, fileForm('Indicator', REPLACE));
    expect(await outcome(request)).toBe('422 options.mode');
  });
});

describe('a table', () => {
  it.each(['All year', '2025'])(
    'does not add the total for "%s" to its halves, nor replace one by it',
    async (label) => {
      await upload(['Code|Period|Value', 'W|First|40', 'W|Second|60', `W|${label}|100`]);
      expect(await actual()).toBe(100);
      await upload(['Code|Period|Value', `W|${label}|110`], REPLACE);
      expect([await stored(), await actual()]).toMatchObject([
        [
          { value: 40, periodId: null },
          { value: 60, periodId: null },
          { value: 110, periodId: expect.any(String) },
        ],
        110,
      ]);
    },
  );

  it('says so when a period is doubtful', async () => {
    await space.addIndicator({ code: 'H', periods: NESTED.slice(0, 2) });
    await space.addIndicator({ code: 'T', periods: [2024, 2025].map((each) => ({ ...year(each), label: 'Round' })) });
    const job = await upload(['Code|Period|Date|Value', 'H|2025||9', 'W|All year|2025-09-01|9']);
    expect(codesOf(job)).toEqual(['longer_than_periods', 'period_total']);
    await expectRefused(['Code|Period|Date|Value', 'W|All year|2026-01-01|9'], /is not in "All year"/, {});
    await expectRefused(['Code|Period|Value', 'T|Round|9'], /several periods/, {});
  });

  it("does not take one of several rows for a period's total", async () => {
    await expectRefused(['Code|Period|Value', 'W|All year|55', 'W|All year|45'], /Another row gives the total/, {});
    await expectRefused(['Code|Period|Sex|Value', 'W|All year|Female|55'], /one category/, {});
    await upload(['Code|Period|Site|Value', 'W|All year|North|55', 'W|All year|South|45']);
    expect(await actual()).toBe(100);
  });

  it('holds averages and nil reports', async () => {
    const deaths = await space.addIndicator({ code: 'D', measure: 'average', accumulation: 'sum', per: 100_000 });
    const heading = 'Code|Date|Value|Numerator|Denominator|Nil';
    const rows = [
      heading,
      'D|2025-01-31||1|500|no',
      'D|2025-02-28|200|3|1500|',
      'D|2025-03-31|Nil|||',
      'D|2025-04-30||||yes',
    ];
    await upload(rows);
    expect((await upload(rows)).counts.entries).toBe(0);
    expect([await actual(deaths), (await stored()).map(({ nil }: any) => nil)]).toEqual([
      200,
      [false, false, true, true],
    ]);
    await expectRefused([heading, 'D|2025-05-31|3|||yes'], /nothing to count/, {});
    await expectRefused([heading, 'D|2025-05-31||||perhaps'], /neither yes nor no/, {});
  });

  it('never works out a total from categories that overlap', async () => {
    const aid = { name: 'Aid', categories: ['Cash', 'Food'], overlapping: true };
    await space.admin.create(`${space.organisation}/dimensions`, aid);
    const heading = 'Code|Date|Value|Cash|Food|Female|Male';
    await expectRefused([heading, 'W|2025-03-01||80|70||'], /required with a breakdown/, {});
    await expectRefused(['Code|Date|Aid|Value', 'W|2025-03-01|Cash|80', 'W|2025-03-01|Food|70'], /overlap/, {});
    await upload([heading, 'W|2025-03-01|100|80|70||', 'W|2025-04-01||80|70|60|40']);
    expect((await stored()).map(({ value }: any) => value)).toEqual([100, 100]);
  });
});

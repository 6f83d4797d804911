import { emptyOrganisation, importAgain, importFile } from '../support/importing.js';
import { signUp, type TestUser } from '../support/people.js';

const HEAD = 'Outcome,Indicator,Unit,Baseline,Target 2025,Actual 2025,Target 2026,Actual 2026';
const [FARMERS, WELLS, GOATS] = [
  'Farmers trained,people,0,100,90,200,150',
  'Wells built,wells,0,10,8,20,12',
  'Goats given,goats,0,100,90,80,170',
];

const sheet = (...rows: string[]) => [HEAD, ...rows.map((row) => `Better farms,${row}`)].join('\n');
const correcting = (corrections: object) => ({
  mapping: { tables: [{ sheet: '', headerRows: [1], columns: [], onlyCorrections: true, ...corrections }] },
});
const warned = ({ warnings }: any, code: string) =>
  warnings.filter((one: any) => one.code === code).map(({ where }: any) => where);

let admin: TestUser;
let organisation: string;
beforeAll(async () => (admin = await signUp()));
beforeEach(async () => (organisation = await emptyOrganisation(admin)));

it('reads the other columns as before when a mapping has only corrections, and else leaves them out', async () => {
  const first = await importFile(admin, organisation, sheet(FARMERS, WELLS), { dryRun: 'true' });
  const again = (more: object) =>
    importAgain(admin, organisation, first, {
      dryRun: true,
      options: correcting({ rows: [{ row: 2, role: 'ignore' }], ...more }),
    });
  expect((await again({})).preview).toMatchObject([
    { name: 'Wells built', unit: 'wells', result: { name: 'Better farms' }, entryCount: 2 },
  ]);
  expect((await again({ onlyCorrections: false })).errorCode).toBe('needs_answers');
});

it('flags targets that are taken as totals so far only because the actuals are', async () => {
  const year = { start: '2026-01-01', end: '2026-12-31' };
  const options = correcting({ columns: [{ column: 'H', role: 'actual', period: year, cumulative: true }] });
  const job = await importFile(admin, organisation, sheet(GOATS, FARMERS), { options });
  expect(warned(job, 'targets_taken_as_totals')).toEqual([expect.stringContaining('row 2')]);
  const { items } = await admin.read(`/logframes/${job.logframeIds[0]}/indicators`);
  expect(items.map(({ unconfirmed }: any) => unconfirmed)).toEqual([true, false]);
});

it('names what a newer file removes, and lists real imports apart from dry runs', async () => {
  await importFile(admin, organisation, sheet(FARMERS, WELLS, GOATS));
  const job = await importFile(admin, organisation, sheet(FARMERS, WELLS.replace(/12$/, '')), { dryRun: 'true' });
  const { message } = job.warnings.find(({ code }: any) => code === 'rows_removed');
  expect(/rows\): (.*)\. The audit/.exec(message)![1]!.split('; ').sort()).toEqual([
    expect.stringMatching(/Goats given"$/),
    expect.stringMatching(/Wells built.*actual of 2026/),
  ]);
  expect(warned(job, 'same_name')).toEqual([]);
  expect((await admin.read(`${organisation}/imports?dryRun=false`)).items).toMatchObject([{ dryRun: false }]);
});

it('says when a file makes a second project of one name, and lends it no answer about other indicators', async () => {
  await importFile(admin, organisation, sheet(FARMERS, WELLS), {
    options: { answers: { 'accumulation:rising': 'latest' } },
  });
  const job = await importFile(admin, organisation, sheet('Km of road paved,km,0,30,20,10,5'), { dryRun: 'true' });
  expect([warned(job, 'same_name').length, job.preview[0].accumulation]).toEqual([1, 'sum']);
});

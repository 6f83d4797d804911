import { emptyOrganisation, importFile } from '../support/importing.js';
import { signUp } from '../support/people.js';
import { sampleFile } from './sample-file.js';

async function arrive(file: string) {
  const admin = await signUp();
  const job = await importFile(admin, await emptyOrganisation(admin), sampleFile(`samples/sheets/${file}`));
  expect(job.error).toBeNull();
  const read = (part: string) =>
    Promise.all(job.logframeIds.map((id: string) => admin.read(`/logframes/${id}/${part}`)));
  return { job, read, indicators: (await read('progress?asOf=2099-01-01')).flatMap((one: any) => one.indicators) };
}

it('reads the Kenyan sheet, and not the table of checks under it', async () => {
  const { indicators, read } = await arrive('plan-kenya-cosme-pmf.xlsx');
  // The 31 numbered rows of the second table only repeat figures of these 21.
  expect(indicators).toHaveLength(21);
  const found = indicators.find(({ code }: any) => code === '1110a');
  expect(found).toMatchObject({ baseline: 36.9, toDate: { target: 57, actual: 81.86 } });
  expect(await read(`entries?indicatorId=${found.id}`)).toMatchObject([
    { items: [{ numerator: 501, denominator: 612 }] },
  ]);
});

it('reads the Rwandan sheet', async () => {
  const { indicators } = await arrive('rwanda-nst2-health-tracker.xlsx');
  expect(indicators).toHaveLength(47);
  expect(indicators[0].baseline).toBe(15.2);
  expect(indicators.find(({ name }: any) => name.startsWith('Population served by one ambul'))).toMatchObject({
    accumulation: 'latest',
    direction: 'decrease',
  });
  expect(indicators[0].periods[0]).toMatchObject({ label: '2024/25', target: 18.9, actual: 19.8 });
});

it('reads the Ugandan sheet', async () => {
  expect((await arrive('cohrie-uganda-logframe.csv')).job.counts).toMatchObject({
    results: 16,
    indicators: 25,
    entries: 0,
  });
});

it('reads the example rows of the template, and not its help', async () => {
  expect((await arrive('iati-workbench-results-template.xlsx')).indicators).toMatchObject([
    {
      name: '% of programme users',
      measure: 'percentage',
      baseline: 50,
      periods: [{ start: '2017-01-01', target: 80, actual: 78 }],
    },
    { name: '# of new users', baseline: 0, periods: Array(4).fill({ target: 500, actual: 100 }) },
  ]);
});

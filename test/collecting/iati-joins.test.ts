import { actual, fileWith, indicator, inYear, period, target } from '../support/iati.js';
import { emptyOrganisation, importFile } from '../support/importing.js';
import { signUp } from '../support/people.js';
import { Workspace, year } from '../support/workspace.js';

it('does not add a total to its years when its period was edited before the file came again', async () => {
  const admin = await signUp();
  const organisation = await emptyOrganisation(admin);
  const life = period('2023-01-01', '2024-12-31', target(100), actual(120));
  const upload = () =>
    importFile(
      admin,
      organisation,
      fileWith(indicator('Wells', inYear(2023, actual(70)) + inYear(2024, actual(40)) + life)),
      {
        options: { accumulation: 'sum' },
      },
    );
  const logframe = `/logframes/${(await upload()).logframeIds[0]}`;
  const standing = async () => (await admin.read(`${logframe}/progress`)).indicators[0];
  const { id, periods } = await standing();
  await admin.change(`${logframe}/indicators/${id}/periods/${periods.at(-1).id}`, { end: '2025-06-30' });
  const { warnings } = await upload();
  expect((await standing()).overall.actual).toBe(120);
  expect(warnings.map(({ code }: any) => code)).not.toContain('period_skipped');
});

it('does not add up published averages when the file has lost its extension', async () => {
  const space = await Workspace.create();
  const { admin, organisation, logframe } = space;
  await admin.change(organisation, { iatiIdentifier: 'XM-TEST' });
  const entries = [
    { date: '2024-06-01', value: 2 },
    { date: '2025-06-01', value: 2.4 },
  ];
  await space.addIndicator({ measure: 'average', periods: [year(2024, 2), year(2025, 2)], entries });
  const xml = String(await admin.read(`${logframe}/export?format=iati`));
  const plain = xml.replace(/<(\w+:\w+)[ >].*<\/\1>/s, '');
  const { logframeIds } = await importFile(admin, await emptyOrganisation(admin), plain);
  expect((await admin.read(`/logframes/${logframeIds[0]}/progress`)).indicators).toMatchObject([
    { measure: 'number', accumulation: 'latest', overall: { actual: 2.4 } },
  ]);
});

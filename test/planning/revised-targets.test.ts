import { outcome, succeeded } from '../support/client.js';
import { fileWith, indicator, inYear, target } from '../support/iati.js';
import { emptyOrganisation, importFile } from '../support/importing.js';
import { signUp } from '../support/people.js';
import { Workspace, year } from '../support/workspace.js';

let space: Workspace;
beforeAll(async () => {
  space = await Workspace.create();
});

async function periodWith(first: number | null) {
  const periods = `${space.logframe}/indicators/${await space.addIndicator()}/periods`;
  const { id, originalTarget } = await space.admin.create(periods, year(2025, first));
  expect(originalTarget).toBe(first);
  return { periods, period: `${periods}/${id}` };
}

it('keeps the first target through every revision, and takes setting one for none', async () => {
  const { period } = await periodWith(null);
  const originals = [];
  for (const next of [0, 0, 80, null, 60])
    originals.push((await space.admin.change(period, { target: next })).originalTarget);
  expect(originals).toEqual([0, 0, 0, 0, 0]);
  expect(await space.admin.read(period)).toMatchObject({ target: 60, originalTarget: 0 });
  expect(await outcome(space.admin.patch(period, { originalTarget: 60 }))).toBe('422 originalTarget');
});

it('lists each change with who made it and why, for a viewer and for no outsider', async () => {
  const [{ periods, period }, lead] = [await periodWith(100), await space.addPerson('lead')];
  await lead.change(period, { target: 80.5, reason: 'Floods' });
  await lead.change(period, { label: 'Year 1', target: 80.5 });
  const revised = await succeeded(space.admin.put(periods, { periods: [year(2025, 60)], reason: 'Budget cut' }));
  expect(revised.periods).toMatchObject([{ target: 60, originalTarget: 100 }]);

  const viewer = await space.addPerson('viewer');
  expect((await viewer.read(`${period}/history`)).items).toMatchObject([
    { from: 100, to: 80.5, reason: 'Floods', userId: lead.id, actorName: expect.any(String) },
    { from: 80.5, to: 60, reason: 'Budget cut', userId: space.admin.id, createdAt: expect.any(String) },
  ]);
  expect(await viewer.read(`${period}/history?sort=-createdAt&pageSize=1`)).toMatchObject({
    total: 2,
    items: [{ to: 60 }],
  });
  expect((await viewer.read(`${period}/history?q=flood`)).items).toMatchObject([{ to: 80.5 }]);
  expect(await outcome((await signUp()).get(`${period}/history`))).toBe('404 not_found');
  const elsewhere = `${(await periodWith(1)).periods}/${revised.periods[0].id}/history`;
  expect(await outcome(viewer.get(elsewhere))).toBe('404 not_found');
});

it('lists changes to the words and the categories beside the target of that time', async () => {
  const { period } = await periodWith(100);
  const women = [{ categories: { Sex: 'Female' }, value: 50 }];
  await space.admin.change(period, { targetBreakdown: women });
  await space.admin.change(period, { targetText: 'If it rains' });
  await space.admin.change(period, { target: 90 });
  expect((await space.admin.read(`${period}/history`)).items).toMatchObject([
    { from: 100, to: 100, fromBreakdown: [], toBreakdown: women, toText: null, reason: null },
    { from: 100, to: 100, fromBreakdown: women, fromText: null, toText: 'If it rains' },
    { from: 100, to: 90, toBreakdown: women, fromText: 'If it rains' },
  ]);
});

it('holds for revisions that an import makes', async () => {
  const { admin } = space;
  const organisation = await emptyOrganisation(admin);
  const upload = (value: number) =>
    importFile(
      admin,
      organisation,
      fileWith(indicator('Wells', inYear(2021, target(value)) + inYear(2022, target(5)))),
    );
  const logframe = `/logframes/${(await upload(10)).logframeIds[0]}`;
  await upload(8);
  await upload(6);
  const periods = `${logframe}/indicators/${(await admin.read(`${logframe}/indicators`)).items[0].id}/periods`;
  const { items } = await admin.read(periods);
  expect(items).toMatchObject([
    { target: 6, originalTarget: 10 },
    { target: 5, originalTarget: 5 },
  ]);
  expect((await admin.read(`${periods}/${items[0].id}/history`)).items).toMatchObject([
    { from: 10, to: 8, userId: admin.id },
    { from: 8, to: 6 },
  ]);
});

import { Workspace, year } from '../support/workspace.js';

it("keeps a copy within its project out of the portfolio's target until someone says otherwise", async () => {
  const space = await Workspace.create();
  const { admin, organisation, project, logframeId: sourceLogframeId } = space;
  const standard = await admin.create(`${organisation}/library-indicators`, { name: 'People', measure: 'number' });
  await space.addIndicator({ libraryIndicatorId: standard.id, periods: [year(2025, 100)] });
  const target = async () => (await admin.read(`${organisation}/portfolio`)).items[0].overall.target;

  const copy = await admin.create(`${project}/logframes/copy`, { sourceLogframeId });
  expect([copy.inPortfolio, await target()]).toEqual([false, 100]);
  await admin.change(`/logframes/${copy.id}`, { inPortfolio: true });
  expect(await target()).toBe(200);

  const draft = await space.sibling({}, { inPortfolio: false });
  expect((await admin.read(draft.logframe)).inPortfolio).toBe(false);
  const elsewhere = await admin.create(`${draft.project}/logframes/copy`, { sourceLogframeId });
  expect([elsewhere.inPortfolio, await target()]).toEqual([true, 300]);
});

it('copies how indicators are defined and ordered, and their targets with no past', async () => {
  const space = await Workspace.create();
  const { admin, logframe, project, logframeId: sourceLogframeId } = space;
  const targetBreakdown = [{ categories: { Sex: 'Female' }, value: 3 }];
  const definition = { measure: 'average', per: 1000, carryForward: false };
  const id = await space.addIndicator({ ...definition, periods: [year(2025, 5)] });
  await space.addIndicator({ position: 0 });
  await admin.put(`${logframe}/indicators/${id}/periods`, { periods: [{ ...year(2025, 4), targetBreakdown }] });

  const copiedPeriod = async (withTargets: boolean) => {
    const copy = await admin.create(`${project}/logframes/copy`, { sourceLogframeId, withTargets });
    const [indicator] = (await admin.read(`/logframes/${copy.id}/indicators`)).items;
    expect(indicator).toMatchObject({ ...definition, position: 1 });
    return (await admin.read(`/logframes/${copy.id}/indicators/${indicator.id}/periods`)).items[0];
  };
  expect(await copiedPeriod(true)).toMatchObject({ target: 4, originalTarget: 4, targetBreakdown });
  expect(await copiedPeriod(false)).toMatchObject({ target: null, originalTarget: null, targetBreakdown: [] });
});

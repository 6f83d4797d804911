import { fileForm } from '../../support/client.js';
import { eventually } from '../../support/eventually.js';
import { PDF } from '../../support/fixtures.js';
import { quarters, Workspace, year } from '../../support/workspace.js';

/** Something of every kind that a screen shows, with `name` in every text that a user can choose. */
export async function filledWorkspace(name: string) {
  const space = await Workspace.create();
  const { admin, organisation, project, logframe, resultId } = space;
  const collector = await space.addPerson('collector');
  const rich = `<p>${name.replaceAll('<', '&lt;')}</p><img src=x><ul><li>One</li></ul>`;
  const add = async (path: string, body: object, who = admin) => (await who.create(path, body)).id;

  await collector.change('/me', { name });
  await admin.change('/me', { name });
  const programId = await add(`${organisation}/programs`, { name, description: rich });
  for (const path of [organisation, logframe, `${logframe}/results/${resultId}`])
    await admin.change(path, { name, description: rich });
  await admin.change(project, { name: `${name} 2`, description: rich, programId });
  await add(`${logframe}/results`, { name, code: '1.1', level: 'output', parentId: resultId });
  await add(`${organisation}/dimensions`, { name, categories: [name, 'Other'] });
  await add(`${organisation}/api-keys`, { name, role: 'viewer' });
  await add(`${organisation}/invitations`, { email: `${'long'.repeat(12)}@example.org` });
  await add(`${logframe}/share-links`, { name });
  await admin.delete(`${(await space.sibling({ name })).project}?confirm=true`);

  const libraryIndicatorId = await add(`${organisation}/library-indicators`, {
    name,
    measure: 'number',
    definition: rich,
  });
  const breakdown = [{ categories: { [name]: name }, value: 3 }];
  const figure = { date: '2025-02-01', value: 1_234_567.5, site: name, comment: name, breakdown };
  const periods = [...quarters(2025, 2_000_000), { ...year(2026, 5), label: name }];
  const indicatorId = await space.addIndicator({
    name,
    code: 'A.1',
    libraryIndicatorId,
    description: rich,
    periods,
    entries: [figure],
  });
  await space.addIndicator({
    name,
    unit: name,
    measure: 'percentage',
    baseline: 20,
    periods: quarters(2025, 60),
    entries: [{ date: '2025-02-01', numerator: 4, denominator: 9 }],
  });
  await space.addIndicator({
    name,
    measure: 'qualitative',
    periods: quarters(2025).map((period) => ({ ...period, targetText: name })),
    entries: [{ date: '2025-02-01', text: name }],
  });
  const entryId = await add(`${logframe}/entries`, { ...figure, indicatorId, date: '2025-05-01' }, collector);
  await collector.create(`${logframe}/evidence/files`, fileForm(PDF, { entryId, name }));
  const returned = await add(`${logframe}/entries`, { ...figure, indicatorId, date: '2025-08-01' });
  await add(`${logframe}/entries/${returned}/return`, { reason: name });

  await add(`${logframe}/assumptions`, { resultId, description: rich, mitigation: rich, risk: 'high' });
  await add(`${logframe}/learning-notes`, { resultId, finding: rich, decision: rich });
  const needs = { deliverables: [{ name }], resources: [{ kind: 'person', name, days: 12 }] };
  const activityId = await add(`${logframe}/activities`, {
    resultId,
    name,
    leadId: admin.id,
    start: '2025-01-01',
    end: '2026-06-30',
    ...needs,
  });
  await add(`${logframe}/milestones`, { activityId, name, dueOn: '2025-06-30' });
  await add(`${logframe}/status-updates`, { activityId, status: 'delayed', percentComplete: 40, description: rich });
  const budgetLineId = await add(`${logframe}/budget-lines`, { activityId, name, category: name, amount: '12500000' });
  for (const who of [admin, collector])
    await add(
      `${logframe}/expenses`,
      { budgetLineId, date: '2025-03-01', amount: '980000.5', reference: name, description: rich },
      who,
    );

  const sheet = `Output,Indicator,Baseline,2024 Target,2024 Actual,2025 Target\n${name},${name},900,950,940,1000`;
  const importId = await add(`${organisation}/imports`, fileForm(sheet, { dryRun: 'true' }, `${name}.csv`));
  await add(`${organisation}/imports`, fileForm('', {}, `${name}.csv`));
  await eventually(async () => (await admin.read(`${organisation}/imports/${importId}`)).finishedAt);
  await add(`${logframe}/entries`, { indicatorId, date: '2026-01-01', value: 1 }, collector);
  await admin.create(`${project}/members`, { userId: admin.id, role: 'lead' });
  return { space, indicatorId, activityId, importId };
}

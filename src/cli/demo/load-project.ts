import { generatePeriods } from '../../domain/generate-periods.js';
import { DEFAULT_LEVELS } from '../../formats/plan.js';
import { quarterEnd, SPAN } from './calendar.js';
import type { DemoClient } from './demo-client.js';
import type { DemoActual, DemoIndicator, DemoProject, DemoResult } from './demo-types.js';
import { loadActivity, loadFieldReport } from './load-work.js';

function figuresFor(actual: DemoActual, women: number | undefined): object[] {
  if (actual === null) return [];
  if (typeof actual === 'string') return [{ text: actual }];
  if (Array.isArray(actual)) return [{ numerator: actual[0], denominator: actual[1] }];
  if (typeof actual === 'object') return Object.entries(actual).map(([site, value]) => ({ site, value }));
  if (women === undefined) return [{ value: actual }];
  const female = Math.round(actual * women);
  const breakdown = Object.entries({ Female: female, Male: actual - female }).map(([Sex, value]) => ({
    categories: { Sex },
    value,
  }));
  return [{ value: actual, breakdown }];
}

function targetsFor(target: number | string | undefined, womenPlanned: number | undefined): object {
  if (typeof target !== 'number') return { targetText: target };
  if (womenPlanned === undefined) return { target };
  return { target, targetBreakdown: [{ categories: { Sex: 'Female' }, value: Math.round(target * womenPlanned) }] };
}

interface Loading {
  client: DemoClient;
  logframe: string;
  peopleTrainedId: string;
  idsByName: Map<string, string>;
}

async function loadIndicator(
  { client, logframe, peopleTrainedId, idsByName }: Loading,
  resultId: string,
  indicator: DemoIndicator,
): Promise<void> {
  const { frequency, targets, yearlyTarget, actuals, women, womenPlanned, ratioOf, ...fields } = indicator;
  const formula = ratioOf && { operation: 'ratio', indicatorIds: ratioOf.map((name) => idsByName.get(name)) };
  const indicatorId = await client.create(`${logframe}/indicators`, {
    ...fields,
    resultId,
    formula,
    libraryIndicatorId: women && peopleTrainedId,
  });
  idsByName.set(fields.name, indicatorId);
  const periods = Array.from(generatePeriods(frequency, SPAN), (period, index) => ({
    ...period,
    ...targetsFor(targets[index] ?? targets.at(-1), womenPlanned),
  }));
  const periodsPath = `${logframe}/indicators/${indicatorId}/periods`;
  await client.call('PUT', periodsPath, { periods });
  if (yearlyTarget !== undefined)
    await client.call('PUT', periodsPath, { mode: 'extend', frequency: 'yearly', ...SPAN, target: yearlyTarget });
  const entries = actuals.flatMap((actual, quarter) =>
    figuresFor(actual, women).map((figures) => ({ ...figures, indicatorId, date: quarterEnd(quarter) })),
  );
  if (entries.length > 0) await client.call('POST', `${logframe}/entries/batch`, { entries });
}

async function loadResult(loading: Loading, result: DemoResult, depth: number, parentId?: string): Promise<void> {
  const { client, logframe } = loading;
  const { indicators = [], activities = [], children = [], assumption, lesson, ...fields } = result;
  const resultId = await client.create(`${logframe}/results`, { ...fields, parentId, level: DEFAULT_LEVELS[depth] });
  for (const indicator of indicators) await loadIndicator(loading, resultId, indicator);
  for (const activity of activities) await loadActivity(client, logframe, resultId, activity);
  if (assumption) await client.create(`${logframe}/assumptions`, { ...assumption, resultId });
  if (lesson) await client.create(`${logframe}/learning-notes`, { ...lesson, resultId, date: quarterEnd(3) });
  for (const child of children) await loadResult(loading, child, depth + 1, resultId);
}

export async function loadProject(
  client: DemoClient,
  organisation: string,
  { programId, peopleTrainedId }: Record<'programId' | 'peopleTrainedId', string>,
  project: DemoProject,
): Promise<void> {
  const { name, description, currency, impact } = project;
  const projectId = await client.create(`${organisation}/projects`, { name, description, programId, ...SPAN });
  const logframe = `/logframes/${await client.create(`/projects/${projectId}/logframes`, { name, currency })}`;
  await loadResult({ client, logframe, peopleTrainedId, idsByName: new Map() }, impact, 0);
  await loadFieldReport(client, organisation, projectId, logframe);
}

import { addDays, addMonths, type Day, today } from '../../formats/days.js';
import { DEFAULT_LEVELS } from '../../formats/plan.js';
import { generatePeriods } from '../../modules/indicators/periods/generate-periods.js';
import type { DemoClient } from './demo-client.js';
import type { DemoActual, DemoIndicator, DemoProject, DemoResult } from './programme.js';

const QUARTERS_ENDED = 7;
const QUARTERS = 12;

/** The first day of a quarter of the demo, counted from 0. */
export function quarterStart(index: number): Day {
  const [year, month] = today().split('-');
  const january = `${String(year)}-01-01`;
  return addMonths(january, 3 * (Math.floor((Number(month) - 1) / 3) - QUARTERS_ENDED + index)) ?? january;
}

export const quarterEnd = (index: number): Day => addDays(quarterStart(index + 1), -1);

const SPAN = { start: quarterStart(0), end: quarterEnd(QUARTERS - 1) };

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

async function loadIndicator(
  client: DemoClient,
  logframe: string,
  resultId: string,
  indicator: DemoIndicator,
): Promise<void> {
  const { frequency, targets, actuals, women, ...fields } = indicator;
  const indicatorId = await client.create(`${logframe}/indicators`, { ...fields, resultId });
  const periods = Array.from(generatePeriods(frequency, SPAN), (period, index) => {
    const target = targets[index] ?? targets.at(-1);
    return { ...period, [typeof target === 'string' ? 'targetText' : 'target']: target };
  });
  await client.call('PUT', `${logframe}/indicators/${indicatorId}/periods`, { periods });
  const entries = actuals.flatMap((actual, quarter) =>
    figuresFor(actual, women).map((figures) => ({ ...figures, indicatorId, date: quarterEnd(quarter) })),
  );
  if (entries.length > 0) await client.call('POST', `${logframe}/entries/batch`, { entries });
}

async function loadResult(
  client: DemoClient,
  logframe: string,
  result: DemoResult,
  depth: number,
  parentId?: string,
): Promise<void> {
  const { indicators = [], children = [], ...fields } = result;
  const resultId = await client.create(`${logframe}/results`, { ...fields, parentId, level: DEFAULT_LEVELS[depth] });
  for (const indicator of indicators) await loadIndicator(client, logframe, resultId, indicator);
  for (const child of children) await loadResult(client, logframe, child, depth + 1, resultId);
}

export async function loadProject(
  client: DemoClient,
  organisation: string,
  programId: string,
  project: DemoProject,
): Promise<void> {
  const { name, description, currency, impact } = project;
  const projectId = await client.create(`${organisation}/projects`, { name, description, programId, ...SPAN });
  const logframeId = await client.create(`/projects/${projectId}/logframes`, { name, currency });
  await loadResult(client, `/logframes/${logframeId}`, impact, 0);
}

import { type Comparison, shownComparedTarget } from '../../../domain/arithmetic/achievement.js';
import type { IndicatorProgress } from '../../../domain/arithmetic/indicator-progress.js';
import { type ResultScore, resultScores } from '../../../domain/arithmetic/result-scores.js';
import type { Standings } from '../../../domain/arithmetic/standings.js';
import { shownValue } from '../../../domain/arithmetic/tally.js';
import { roundedPercentOf, roundPercent } from '../../../domain/exact.js';
import type { Measure } from '../../../domain/indicator-kind.js';
import { inTreeOrder } from '../../../domain/result-tree.js';
import type { IndicatorFacts, PeriodRow, ResultRow } from './progress-reader.js';
import type {
  ActualDto,
  CategoryProgressDto,
  ComparisonDto,
  IndicatorStandingDto,
  LogframeProgressDto,
  PeriodProgressDto,
  ResultProgressDto,
} from './progress.dto.js';

// Figures are rounded only as they are shown.

const presentSpan = (measure: Measure, { target, actual, percent }: Comparison): ActualDto => ({
  target: target?.toNumber() ?? null,
  actual: shownValue(measure, actual),
  percent: roundPercent(percent),
});

const presentCompared = (measure: Measure, comparison: Comparison): ActualDto['compared'] => ({
  target: shownComparedTarget(measure, comparison),
  actual: shownValue(measure, comparison.compared.actual),
});

function presentRange(measure: Measure, range: Comparison): ActualDto {
  const [shown, compared] = [presentSpan(measure, range), presentCompared(measure, range)];
  const differs = shown.target !== null && (compared?.target !== shown.target || compared.actual !== shown.actual);
  return differs ? { ...shown, compared } : shown;
}

export type Horizons = Pick<IndicatorProgress<unknown>, 'toDate' | 'overall' | 'range'>;

export function presentHorizons(
  measure: Measure,
  { toDate, overall, range }: Horizons,
): { toDate: ComparisonDto; overall: ComparisonDto; range?: ActualDto } {
  return {
    toDate: {
      ...presentSpan(measure, toDate),
      fromBaseline: roundPercent(toDate.fromBaseline),
      compared: presentCompared(measure, toDate),
    },
    overall: { ...presentSpan(measure, overall), fromBaseline: roundPercent(overall.fromBaseline) },
    range: range && presentRange(measure, range),
  };
}

const presentPeriods = (measure: Measure, { periods }: IndicatorProgress<PeriodRow>): PeriodProgressDto[] =>
  periods.map(
    ({ period: { id, start, end, label, target, originalTarget, targetText }, actual, ratio, actualText, isNil }) => ({
      id,
      start,
      end,
      label,
      target,
      originalTarget: originalTarget ?? target,
      targetText,
      actual: shownValue(measure, actual),
      percent: ratio && roundedPercentOf(...ratio),
      actualText,
      nil: isNil || undefined,
    }),
  );

export function presentStanding(
  indicator: IndicatorFacts,
  progress: IndicatorProgress<PeriodRow>,
): IndicatorStandingDto {
  const { periods, reports, ...identity } = indicator;
  const { measure } = indicator;
  return {
    ...identity,
    ...presentHorizons(measure, progress),
    status: progress.status,
    flags: progress.flags,
    score: roundPercent(progress.score),
    periods: presentPeriods(measure, progress),
  };
}

/** The row after those that have a name is for what is left unspecified. */
export const rowName = (names: readonly string[], row: number): { name: string; unspecified: boolean } => ({
  name: names[row] ?? 'Unspecified',
  unspecified: row === names.length,
});

/** The categories or the sites of an indicator. */
export const presentRows = (
  measure: Measure,
  names: readonly string[],
  rows: readonly IndicatorProgress<PeriodRow>[],
): CategoryProgressDto[] =>
  rows.map((progress, row) => ({
    ...rowName(names, row),
    ...presentHorizons(measure, progress),
    status: progress.status,
    periods: presentPeriods(measure, progress),
  }));

const presentScore = (result: ResultRow, score: ResultScore | undefined): ResultProgressDto => ({
  ...result,
  score: roundPercent(score?.score ?? null),
  contribution: roundPercent(score?.contribution ?? null),
  coverage: roundPercent(score?.coverage ?? null),
});

export function presentLogframe(
  unordered: ResultRow[],
  indicators: IndicatorFacts[],
  standings: Standings<PeriodRow>,
): LogframeProgressDto {
  const results = inTreeOrder(unordered);
  // Each is shown at once, so that its exact figures are garbage before a collection has to copy them.
  const measured = indicators.map((indicator) => {
    const progress = standings.progress(indicator);
    return { resultId: indicator.resultId, score: progress.score, standing: presentStanding(indicator, progress) };
  });
  const scores = resultScores(results, measured);
  const byResult = Map.groupBy(measured, ({ resultId }) => resultId);
  return {
    asOf: standings.asOf,
    from: standings.from,
    results: results.map((result) => presentScore(result, scores.get(result.id))),
    indicators: results.flatMap(({ id }) => byResult.get(id) ?? []).map(({ standing }) => standing),
  };
}

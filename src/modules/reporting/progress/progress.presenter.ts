import type { Comparison } from '../../../domain/arithmetic/achievement.js';
import type { CategoryActuals } from '../../../domain/arithmetic/breakdown.js';
import type { IndicatorProgress } from '../../../domain/arithmetic/indicator-progress.js';
import { type ResultScore, resultScores } from '../../../domain/arithmetic/result-scores.js';
import type { Standings } from '../../../domain/arithmetic/standings.js';
import { type Actual, MISSING } from '../../../domain/arithmetic/tally.js';
import type { DayRange } from '../../../domain/days.js';
import { roundedPercentOf, roundFigure, roundPercent } from '../../../domain/exact.js';
import type { Measure } from '../../../domain/indicator-kind.js';
import { inTreeOrder } from '../../../domain/result-tree.js';
import type { Dimension } from '../../workspace/organisations/dimensions/dimension.entity.js';
import type { IndicatorFacts, PeriodRow, ResultRow } from './progress-reader.js';
import type {
  CategoryProgressDto,
  ComparisonDto,
  IndicatorStandingDto,
  LogframeProgressDto,
  ResultProgressDto,
} from './progress.dto.js';

// Rounding happens here and nowhere before.

const showActual = (measure: Measure, { value }: Actual): number | null =>
  measure === 'percentage' || value === null ? roundPercent(value) : roundFigure(value);

export const presentComparison = (
  measure: Measure,
  { target, actual, percent, fromBaseline }: Comparison,
): ComparisonDto => ({
  target: target?.toNumber() ?? null,
  actual: showActual(measure, actual),
  percent: roundPercent(percent),
  fromBaseline: roundPercent(fromBaseline),
});

export function presentStanding(
  indicator: IndicatorFacts,
  progress: IndicatorProgress<PeriodRow>,
): IndicatorStandingDto {
  const { periods, reports, ...identity } = indicator;
  const { measure } = indicator;
  return {
    ...identity,
    status: progress.status,
    flags: progress.flags,
    score: roundPercent(progress.score),
    toDate: presentComparison(measure, progress.toDate),
    overall: presentComparison(measure, progress.overall),
    periods: progress.periods.map(
      ({ period: { id, start, end, label, target, targetText }, actual, ratio, actualText }) => ({
        id,
        start,
        end,
        label,
        target,
        targetText,
        actual: showActual(measure, actual),
        percent: ratio && roundedPercentOf(...ratio),
        actualText,
      }),
    ),
  };
}

export function presentCategory(
  measure: Measure,
  dimension: Dimension,
  periods: readonly DayRange[],
  category: CategoryActuals,
): CategoryProgressDto {
  return {
    name: dimension.categories.find(({ id }) => id === category.categoryId)?.name ?? 'Unspecified',
    unspecified: category.categoryId === null,
    periods: periods.map(({ start, end }, index) => ({
      start,
      end,
      actual: showActual(measure, category.periods[index] ?? MISSING),
    })),
    toDate: { actual: showActual(measure, category.toDate) },
    overall: { actual: showActual(measure, category.overall) },
  };
}

const showScore = (result: ResultRow, score: ResultScore | undefined): ResultProgressDto => ({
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
    results: results.map((result) => showScore(result, scores.get(result.id))),
    indicators: results.flatMap(({ id }) => byResult.get(id) ?? []).map(({ standing }) => standing),
  };
}

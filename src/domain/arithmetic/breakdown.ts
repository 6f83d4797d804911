import { sum } from '../exact.js';
import type { IndicatorKind } from '../indicator-kind.js';
import { type DimensionsOf, type Part, splitsOf } from './figures.js';
import type { Schedule, TargetPeriod } from './schedule.js';
import { type Actual, Tally } from './tally.js';
import { type Report, timelineOf } from './timeline.js';

export interface BreakdownBy {
  dimensionId: string;
  categoryIds: readonly string[];
  dimensionsOf: DimensionsOf;
}

export interface CategoryActuals {
  /** Null for what the entries leave unspecified. */
  categoryId: string | null;
  periods: Actual[];
  toDate: Actual;
  overall: Actual;
}

/** The split with the fewest dimensions that has the wanted one. Of two such, the one that accounts for more. */
function splitFor({ breakdown }: Report, { dimensionId, dimensionsOf }: BreakdownBy): Part[] {
  const candidates = splitsOf(breakdown ?? [], dimensionsOf)
    .map((parts) => ({
      parts,
      dimensions: dimensionsOf(parts[0]?.categoryIds ?? []),
      covered: sum(parts.map(({ denominator, value }) => denominator ?? value ?? 0)).abs(),
    }))
    .filter(({ dimensions }) => dimensions.includes(dimensionId))
    .sort((a, b) => a.dimensions.length - b.dimensions.length || b.covered.cmp(a.covered));
  return candidates[0]?.parts ?? [];
}

/**
 * The actuals of each category of one dimension. Every category is read from the same entries as the total, so for
 * numbers the categories and the unspecified rest add up to it.
 */
export function actualsByCategory(
  kind: IndicatorKind,
  schedule: Schedule<TargetPeriod>,
  reports: readonly Report[],
  by: BreakdownBy,
): CategoryActuals[] {
  const { measure } = kind;
  const tallyOf = (parts: Part[]): Tally => Tally.total(parts.map((part) => Tally.of(measure, part)));
  const entries = reports
    .map((report) => ({ report, total: Tally.of(measure, report), split: splitFor(report, by) }))
    // A percentage may be known by category though not as a whole.
    .filter(({ total, split }) => !total.isEmpty || (measure === 'percentage' && split.length > 0));

  return [...by.categoryIds, null].map((categoryId) => {
    const counted = entries.map(({ report: { date, site }, total, split }) => ({
      date,
      site,
      tally:
        categoryId === null
          ? total.remainderAfter(tallyOf(split), measure)
          : tallyOf(split.filter(({ categoryIds }) => categoryIds.includes(categoryId))),
    }));
    const { periods, toDate, overall } = schedule.actualsOn(timelineOf(kind, counted));
    return { categoryId, periods, toDate, overall };
  });
}

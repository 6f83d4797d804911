import { type Day, daysBetween, type Span, spanOver } from '../days.js';
import { Exact, percentOf, sum } from '../exact.js';

/** A budget line with what was spent against it. Expenses that have no line make one more, with nothing planned. */
export interface SpentLine extends Span {
  /** Null for that one. */
  id: string | null;
  planned: Exact;
  spent: Exact;
}

export const SPENDING_FLAGS = ['overspent', 'ahead_of_results'] as const;

export interface Spending {
  planned: Exact;
  spent: Exact;
  remaining: Exact;
  percentSpent: Exact | null;
  percentElapsed: Exact | null;
  flags: (typeof SPENDING_FLAGS)[number][];
}

/** The share of the days from the first start to the last end that have passed, `asOf` included. */
export function percentElapsed(spans: readonly Span[], asOf: Day): Exact | null {
  const { start, end } = spanOver(spans);
  if (!start || !end || end < start) return null;
  return percentOf(new Exact(daysBetween(start, asOf) + 1), daysBetween(start, end) + 1).clamp(0, 100);
}

/** Every subtotal and the total are sums of the same lines, none of them rounded, so they agree exactly. */
export function spendingOf(lines: readonly SpentLine[], asOf: Day): Spending {
  const [planned, spent] = [sum(lines.map((line) => line.planned)), sum(lines.map((line) => line.spent))];
  return {
    planned,
    spent,
    remaining: planned.minus(spent),
    percentSpent: planned.gt(0) ? percentOf(spent, planned) : null,
    percentElapsed: percentElapsed(lines, asOf),
    // A budget of zero can be overspent, but a missing one cannot.
    flags: lines.some(({ id }) => id !== null) && spent.gt(planned) ? ['overspent'] : [],
  };
}

/**
 * A score of 100 means on schedule, so the share of the work delivered is about the score times the time elapsed.
 * Spending runs ahead when its own share is beyond that by more than the tolerance.
 */
export function runsAheadOfResults(
  { percentSpent, percentElapsed: elapsed }: Spending,
  score: number | null,
  tolerance: number,
): boolean {
  if (percentSpent === null || score === null) return false;
  return percentSpent.gt(
    new Exact(score)
      .times(elapsed ?? 100)
      .div(100)
      .plus(tolerance),
  );
}

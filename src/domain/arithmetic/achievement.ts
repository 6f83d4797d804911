import { Exact, percentOf, roundPercent, settle } from '../exact.js';
import { type Direction, type IndicatorKind, isRate, type Measure } from '../indicator-kind.js';
import type { Actual } from './tally.js';

export const STATUSES = ['not_measured', 'not_due', 'no_target', 'no_data', 'behind', 'on_track', 'ahead'] as const;

export type Status = (typeof STATUSES)[number];

export interface AchievementRules extends IndicatorKind {
  baseline: Exact | number | null;
}

export interface Pair {
  target: Exact | null;
  actual: Actual;
}

/** An actual against its target, unrounded. */
export interface Comparison extends Pair {
  /** The part of each that can fairly be held against the other. The percentages come from this. */
  compared: Pair;
  percent: Exact | null;
  fromBaseline: Exact | null;
}

export const isBetter = (direction: Direction, value: Exact, than: Exact | number): boolean =>
  direction === 'increase' ? value.gt(than) : value.lt(than);

/** What is divided by what, to hold an actual against its target. Null if they cannot be. */
export function ratioToTarget(
  direction: Direction,
  target: Exact | null,
  actual: Exact | null,
): [part: Exact, whole: Exact] | null {
  if (target === null || actual === null) return null;
  const [part, whole] = direction === 'increase' ? [actual, target] : [target, actual];
  return whole.isPositive() && !whole.isZero() ? [part, whole] : null;
}

export function compare(
  { accumulation, direction, baseline }: AchievementRules,
  shown: Pair,
  compared = shown,
): Comparison {
  const {
    target,
    actual: { value },
  } = compared;
  const ratio = ratioToTarget(direction, target, value);
  const isJourney =
    accumulation === 'latest' && baseline !== null && target !== null && isBetter(direction, target, baseline);
  return {
    target: shown.target,
    actual: shown.actual,
    compared,
    percent: ratio && percentOf(...ratio),
    fromBaseline: isJourney && value !== null ? percentOf(value.minus(baseline), target.minus(baseline)) : null,
  };
}

/** A target that was pooled is rounded as the actual beside it is. One that was typed is shown as it is. */
export function shownComparedTarget(
  measure: Measure,
  { target: shown, compared: { target } }: Comparison,
): number | null {
  return isRate(measure) && target && !shown?.eq(target) ? roundPercent(target) : (target?.toNumber() ?? null);
}

const achievementOf = ({ fromBaseline, percent }: Comparison): Exact | null => fromBaseline ?? percent;

export function statusOf(
  { measure, direction }: IndicatorKind,
  isDue: boolean,
  toDate: Comparison,
  tolerance: number,
): Status {
  const {
    target,
    actual: { value },
  } = toDate.compared;
  if (measure === 'qualitative') return 'not_measured';
  if (!isDue) return 'not_due';
  if (toDate.target === null && target === null) return 'no_target';
  if (target === null || value === null) return 'no_data';
  const achievement = achievementOf(toDate);
  if (achievement === null)
    return value.eq(target) ? 'on_track' : isBetter(direction, value, target) ? 'ahead' : 'behind';
  const gap = settle(achievement).minus(100);
  return gap.abs().lte(tolerance) ? 'on_track' : gap.isNegative() ? 'behind' : 'ahead';
}

/** From 0 to 100, so that one runaway indicator cannot hide the others. Null if it does not score. */
export function scoreOf(status: Status, toDate: Comparison): Exact | null {
  if (status !== 'behind' && status !== 'on_track' && status !== 'ahead') return null;
  return achievementOf(toDate)?.clamp(0, 100) ?? new Exact(status === 'behind' ? 0 : 100);
}

import { Exact, percentOf, settle } from '../exact.js';
import type { Direction, IndicatorKind } from '../indicator-kind.js';
import type { Actual } from './tally.js';

export const STATUSES = ['not_measured', 'not_due', 'no_target', 'no_data', 'behind', 'on_track', 'ahead'] as const;

export type Status = (typeof STATUSES)[number];

export interface AchievementRules extends IndicatorKind {
  baseline: Exact | number | null;
}

/** An actual against its target, unrounded. */
export interface Comparison {
  target: Exact | null;
  actual: Actual;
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
  target: Exact | null,
  actual: Actual,
): Comparison {
  const { value } = actual;
  const ratio = ratioToTarget(direction, target, value);
  const isJourney =
    accumulation === 'latest' && baseline !== null && target !== null && isBetter(direction, target, baseline);
  return {
    target,
    actual,
    percent: ratio && percentOf(...ratio),
    fromBaseline: isJourney && value !== null ? percentOf(value.minus(baseline), target.minus(baseline)) : null,
  };
}

const achievementOf = ({ fromBaseline, percent }: Comparison): Exact | null => fromBaseline ?? percent;

/** The status of an indicator that is measured and due. */
export function judge(direction: Direction, toDate: Comparison, tolerance: number): Status {
  const {
    target,
    actual: { value },
  } = toDate;
  if (target === null) return 'no_target';
  if (value === null) return 'no_data';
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

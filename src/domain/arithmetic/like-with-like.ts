import { type Day, LAST_DAY } from '../days.js';
import { Exact, sum } from '../exact.js';
import { type IndicatorKind, isRate } from '../indicator-kind.js';
import type { Pair } from './achievement.js';
import type { TargetPeriod } from './figures.js';
import type { ReportingRecord } from './reporting-record.js';
import { outermost } from './schedule.js';
import { type Actual, hasFigures, MISSING } from './tally.js';
import { riseOfTarget, sourcesOfTarget, sumOfTargets, targeted, targetOver } from './targets.js';

// A status never rests on an actual that had no target, and a missing report never counts as a good result.

/** For `sum`: which of some ended periods have their entries held against their targets. */
export function comparedPeriods<Period extends TargetPeriod>(
  kind: IndicatorKind,
  record: ReportingRecord<Period>,
  ended: readonly Period[],
): Period[] {
  const sourcesOf = (period: Period): Period[] => sourcesOfTarget(kind, record.schedule, period);
  const candidates = ended.filter((period) => sourcesOf(period).length > 0);
  if (kind.direction === 'increase') return outermost(candidates);

  const complete = outermost(candidates.filter((period) => record.isFullyReported(period)));
  if (!record.schedule.overlaps || isRate(kind.measure)) return complete;
  // A period that is over its limit before all its reports are in stays over it, so it counts if that is the worse news.
  const loadOf = (periods: Period[]): Exact =>
    sum(periods.map((period) => record.actualOf(period).value ?? 0)).div(sumOfTargets(periods.flatMap(sourcesOf)) ?? 1);
  const withOver = outermost(candidates.filter((period) => record.isFullyReported(period) || loadOf([period]).gt(1)));
  return loadOf(withOver).gt(loadOf(complete)) ? withOver : complete;
}

/** The target for a pooled rate: each part's target weighs as much as its actual does in the pool. */
export function pooledTarget(parts: readonly { target: Exact; actual: Actual }[]): Exact | null {
  const reported = parts.filter(({ actual }) => hasFigures(actual));
  const hasWeights = reported.length > 0 && reported.every(({ actual }) => actual.fraction);
  const weighted = (reported.length > 0 ? reported : parts).map(({ target, actual }) => ({
    target,
    weight: (hasWeights && actual.fraction?.denominator) || 1,
  }));
  if (weighted.length === 0) return null;
  return sum(weighted.map(({ target, weight }) => target.times(weight))).div(sum(weighted.map(({ weight }) => weight)));
}

export function comparedSums<Period extends TargetPeriod>(
  kind: IndicatorKind,
  record: ReportingRecord<Period>,
  ended: readonly Period[],
): Pair {
  const periods = kind.measure === 'qualitative' ? [] : comparedPeriods(kind, record, ended);
  if (periods.length === 0) return { target: null, actual: MISSING };
  return {
    actual: record.timeline({ kind: 'periods', periods }),
    target: isRate(kind.measure)
      ? pooledTarget(
          periods.map((period) => ({ target: new Exact(period.target ?? 0), actual: record.actualOf(period) })),
        )
      : sumOfTargets(periods.flatMap((period) => sourcesOfTarget(kind, record.schedule, period))),
  };
}

/** The figures from a day up to `asOf`, as shown and as compared. The target is that of the whole periods between. */
export function figuresSince<Period extends TargetPeriod>(
  kind: IndicatorKind,
  record: ReportingRecord<Period>,
  from: Day,
): [shown: Pair, compared: Pair] {
  const { schedule, timeline } = record;
  const ended = schedule.ended.filter(({ start }) => start >= from);
  const actualUntil = (end: Day): Actual => {
    const period = { start: from, end };
    if (record.lastReported < from) return MISSING;
    const standsAlone = kind.accumulation === 'running' || kind.accumulation === 'max';
    return timeline(standsAlone ? { kind: 'within', period } : { kind: 'periods', periods: [period] });
  };
  const actual = actualUntil(LAST_DAY);
  if (kind.accumulation === 'sum') {
    const compared = comparedSums(kind, record, ended);
    return [
      { target: isRate(kind.measure) ? (compared.target ?? targetOver(kind, ended)) : targetOver(kind, ended), actual },
      compared,
    ];
  }
  const last = targeted(ended).at(-1);
  const target = last && kind.accumulation === 'running' ? riseOfTarget(schedule, from, last) : targetOver(kind, ended);
  const isReported = last && ended.some((period) => period.end <= last.end && record.hasEntry(period));
  return [
    { target, actual },
    { target, actual: isReported ? actualUntil(last.end) : MISSING },
  ];
}

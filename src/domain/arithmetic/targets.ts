import { addDays, type DayRange } from '../days.js';
import { Exact, sum } from '../exact.js';
import type { IndicatorKind } from '../indicator-kind.js';
import type { TargetPeriod } from './figures.js';
import { outermost, type Schedule } from './schedule.js';

export const targeted = <Period extends TargetPeriod>(periods: readonly Period[]): Period[] =>
  periods.filter(({ target }) => target !== null);

export const addsTargets = ({ measure, accumulation }: IndicatorKind): boolean =>
  measure === 'number' && accumulation === 'sum';

/** The periods, of some in order of their ends, whose targets make the target over all of them. */
export function periodsBehindTarget<Period extends TargetPeriod>(
  kind: IndicatorKind,
  periods: readonly Period[],
): Period[] {
  const candidates = kind.measure === 'qualitative' ? [] : targeted(periods);
  if (addsTargets(kind)) return outermost(candidates);
  // The highest entry is held to the highest target. Any other target already stands for all that came before.
  return (
    kind.accumulation === 'max' ? candidates.sort((a, b) => (a.target ?? 0) - (b.target ?? 0)) : candidates
  ).slice(-1);
}

export const sumOfTargets = (periods: readonly TargetPeriod[]): Exact | null =>
  periods.length > 0 ? sum(periods.map(({ target }) => target ?? 0)) : null;

export const targetOver = (kind: IndicatorKind, periods: readonly TargetPeriod[]): Exact | null =>
  sumOfTargets(periodsBehindTarget(kind, periods));

/** A `running` target is a total so far, so what it asks of a stretch is its rise over the target before. */
export function riseOfTarget(schedule: Schedule<TargetPeriod>, from: string, last: TargetPeriod): Exact | null {
  const before = schedule.periods.findLast(({ end }) => end < from);
  const cutsAPeriod = schedule.periods.some(({ start, end }) => start < from && end >= from && end < last.end);
  const base = before ? before.target : 0;
  return cutsAPeriod || base === null || last.target === null ? null : new Exact(last.target).minus(base);
}

const leavesNoGap = (parts: readonly DayRange[], whole: DayRange): boolean =>
  parts.at(-1)?.end === whole.end &&
  parts.every(
    ({ start }, index) => start === (index > 0 ? addDays((parts[index - 1] as DayRange).end, 1) : whole.start),
  );

/** Where a period's target comes from: itself, or else inner periods whose targets add up and cover all its days. */
export function sourcesOfTarget<Period extends TargetPeriod>(
  kind: IndicatorKind,
  schedule: Schedule<Period>,
  period: Period,
): Period[] {
  if (period.target !== null) return [period];
  const parts = addsTargets(kind) ? periodsBehindTarget(kind, schedule.inside(period)) : [];
  return leavesNoGap(parts, period) ? parts : [];
}

/** Whether a period's target is at odds with those of the periods inside it. */
export function targetsDisagree(kind: IndicatorKind, schedule: Schedule<TargetPeriod>): boolean {
  if (!schedule.overlaps || kind.measure === 'qualitative') return false;
  return targeted(schedule.periods).some((outer) => {
    const parts = periodsBehindTarget(kind, schedule.inside(outer));
    const excess = sumOfTargets(parts)?.cmp(outer.target ?? 0) ?? 0;
    if (excess === 0) return false;
    if (addsTargets(kind)) return excess > 0 || leavesNoGap(parts, outer);
    if (kind.accumulation === 'max') return excess > 0;
    // A rate for a whole year need not be that of its last quarter, but two levels for one day must be the same.
    return kind.accumulation !== 'sum' && parts[0]?.end === outer.end;
  });
}

/** Where targets are added, a period needs none of its own if one around it or inside it has one. */
export function lacksTarget(
  { measure, accumulation }: IndicatorKind,
  schedule: Schedule<TargetPeriod>,
  period: TargetPeriod,
): boolean {
  if (period.target !== null || (measure === 'qualitative' && period.targetText)) return false;
  return accumulation !== 'sum' || targeted([...schedule.around(period), ...schedule.inside(period)]).length === 0;
}

import { compareEnds, type Day, type DayRange } from '../days.js';
import { type Exact, sum } from '../exact.js';
import type { IndicatorKind } from '../indicator-kind.js';
import { type Actual, MISSING } from './tally.js';
import { countUpTo, type Timeline } from './timeline.js';

export interface TargetPeriod extends DayRange {
  target: number | null;
  targetText?: string | null;
}

/** An indicator's periods, as they stand on one day. */
export class Schedule<Period extends TargetPeriod> {
  /** In order of their ends. Of two that end together, the longer is last. */
  readonly periods: Period[];
  readonly ended: Period[];

  constructor(
    periods: readonly Period[],
    readonly asOf: Day,
  ) {
    this.periods = periods.toSorted(compareEnds);
    this.ended = this.periods.filter(({ end }) => end <= asOf);
  }

  /** An entry belongs to the period that contains its date and ends first, or to each if several end together. */
  periodsOn(day: Day): Period[] {
    const owners: Period[] = [];
    for (
      let index = countUpTo(this.periods, ({ end }) => end, day, { inclusive: false });
      index < this.periods.length;
      index++
    ) {
      const period = this.periods[index] as Period;
      if (owners[0] && period.end > owners[0].end) break;
      if (period.start <= day) owners.push(period);
    }
    return owners;
  }

  /** The actual of each period, to date and overall. */
  actualsOn(timeline: Timeline): { periods: Actual[]; toDate: Actual; overall: Actual; reported: Set<Period> } {
    const reported = new Set([...new Set(timeline.days)].flatMap((day) => this.periodsOn(day)));
    const lastEnded = this.ended.at(-1);
    return {
      reported,
      periods: this.periods.map((period) => (reported.has(period) ? timeline.over(period) : MISSING)),
      toDate: lastEnded ? timeline.onDay(lastEnded.end) : MISSING,
      overall: timeline.onDay(this.asOf),
    };
  }
}

/** Targets of a `sum` number are each for their own period. All others already stand for the whole. */
export function targetOver({ measure, accumulation }: IndicatorKind, periods: readonly TargetPeriod[]): Exact | null {
  const targets = measure === 'qualitative' ? [] : periods.flatMap(({ target }) => target ?? []);
  if (targets.length === 0) return null;
  return sum(measure === 'number' && accumulation === 'sum' ? targets : targets.slice(-1));
}

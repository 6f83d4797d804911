import { addDays, compareEnds, contains, type Day, type DayRange, isInside } from '../days.js';
import { countUpTo, type Entry } from './entries.js';
import type { TargetPeriod } from './figures.js';

const endOf = ({ end }: DayRange): Day => end;

/** Those that lie inside no other. The periods are in order of their ends, and do not cross. */
export function outermost<Period extends DayRange>(periods: readonly Period[]): Period[] {
  const kept: Period[] = [];
  for (const period of periods) {
    while (kept.length > 0 && (kept.at(-1) as Period).start >= period.start) kept.pop();
    kept.push(period);
  }
  return kept;
}

/** An indicator's periods, as they stand on one day. */
export class Schedule<Period extends TargetPeriod> {
  /** In order of their ends. Of two that end together, the longer is last. */
  readonly periods: Period[];
  readonly ended: Period[];
  readonly overlaps: boolean;

  constructor(
    periods: readonly Period[],
    readonly asOf: Day,
  ) {
    this.periods = periods.toSorted(compareEnds);
    this.ended = this.periods.filter(({ end }) => end <= asOf);
    this.overlaps = this.periods.some(({ start }, index) => start <= (this.periods[index - 1]?.end ?? ''));
  }

  inside(outer: Period): Period[] {
    return this.overlaps ? this.periods.filter((period) => isInside(period, outer)) : [];
  }

  around(inner: Period): Period[] {
    return this.overlaps ? this.periods.filter((period) => isInside(inner, period)) : [];
  }

  /** Every period that holds the entry's day, and all of the period that it names. The one that ends first is first. */
  holding({ date, period: named }: Entry): Period[] {
    const span = named ?? { start: date, end: date };
    const first = countUpTo(this.periods, endOf, span.end, false);
    return this.periods.slice(first, this.overlaps ? undefined : first + 1).filter((period) => contains(period, span));
  }

  /** A level, or a text, speaks only for the period that ends first, or for each if several end together. */
  closestTo(entry: Entry): Period[] {
    const holders = this.holding(entry);
    return holders.length > 1 ? holders.filter(({ end }) => end === holders[0]?.end) : holders;
  }

  /** The start of the entry's shortest period, or else of the gap between periods that it falls in. */
  roundStart(entry: Entry): Day {
    const [period] = this.holding(entry);
    if (period) return period.start;
    const before = this.periods[countUpTo(this.periods, endOf, entry.date, false) - 1];
    return before ? addDays(before.end, 1) : '';
  }
}

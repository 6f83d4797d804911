import { compareDays, type Day, type DayRange } from '../days.js';
import type { IndicatorKind, Measure } from '../indicator-kind.js';
import { foldName } from '../text.js';
import type { Figures, Part } from './figures.js';
import { type Actual, Tally } from './tally.js';

/** An approved entry, as far as the arithmetic needs it. */
export interface Report extends Figures {
  date: Day;
  site?: string | null;
  text?: string | null;
  breakdown?: Part[] | null;
}

/** How an indicator's actual moves over time. */
export interface Timeline {
  onDay(day: Day): Actual;
  /** The actual for a stretch of days that has an entry. */
  over(range: DayRange): Actual;
  /** The days that have an entry, in order. */
  readonly days: readonly Day[];
}

export interface Counted {
  date: Day;
  site?: string | null;
  tally: Tally;
}

/** How many of the items, which are in order of date, are dated before `day`, or also on it. */
export function countUpTo<T>(
  items: readonly T[],
  dateOf: (item: T) => Day,
  day: Day,
  { inclusive = true } = {},
): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    const date = dateOf(items[middle] as T);
    if (date < day || (inclusive && date === day)) low = middle + 1;
    else high = middle;
  }
  return low;
}

const dateOf = ({ date }: Counted): Day => date;

/** Each entry is new in its period, so they add up. */
function adding({ measure, accumulation }: IndicatorKind, entries: readonly Counted[]): Omit<Timeline, 'days'> {
  let running = Tally.EMPTY;
  const totals = entries.map(({ tally }) => (running = running.plus(tally)));
  const upTo = (day: Day, inclusive = true): Tally =>
    totals[countUpTo(entries, dateOf, day, { inclusive }) - 1] ?? Tally.EMPTY;
  return {
    onDay: (day) => upTo(day).toActual(measure),
    over: ({ start, end }) =>
      (accumulation === 'sum' ? upTo(end).minus(upTo(start, false)) : upTo(end)).toActual(measure),
  };
}

/** Each entry is a level, so only the latest of each site counts. */
function replacing({ measure }: IndicatorKind, entries: readonly Counted[]): Omit<Timeline, 'days'> {
  const sites = [...Map.groupBy(entries, ({ site }) => (site ? foldName(site) : '')).values()];
  const onDay = (day: Day): Actual =>
    Tally.total(sites.map((site) => site[countUpTo(site, dateOf, day) - 1]?.tally ?? Tally.EMPTY)).toActual(measure);
  return { onDay, over: ({ end }) => onDay(end) };
}

/** The approved entries up to `asOf`, in order of date. Those of one date stay in the order given: that of creation. */
export const reportedBy = (reports: readonly Report[], asOf: Day): Report[] =>
  reports.filter(({ date }) => date <= asOf).sort((a, b) => compareDays(a.date, b.date));

/** `entries` are in order of date. */
export const timelineOf = (kind: IndicatorKind, entries: readonly Counted[]): Timeline => ({
  ...(kind.accumulation === 'latest' ? replacing : adding)(kind, entries),
  days: entries.map(dateOf),
});

export const countingEntries = (measure: Measure, reports: readonly Report[]): Counted[] =>
  reports
    .map((report) => ({ date: report.date, site: report.site, tally: Tally.of(measure, report) }))
    .filter(({ tally }) => !tally.isEmpty);

import { compareDays, compareEnds, contains, type Day, type DayRange } from '../days.js';
import { isRate, type Scale } from '../indicator-kind.js';
import { foldName } from '../text.js';
import type { Report, TargetPeriod } from './figures.js';
import { type Doubt, Tally } from './tally.js';

/** A report, made ready for the arithmetic. */
export interface Entry {
  report: Report;
  date: Day;
  /** The same however the name is spelt. Empty for an entry with no site. */
  site: string;
  /** The period that it names. */
  period: DayRange | undefined;
  tally: Tally;
}

/** The days whose entries are looked at. An empty `start` reaches back to the first. */
export interface Window extends DayRange {
  /** The period that the figure is for. An entry in it that names a longer period does not belong to it. */
  period?: DayRange;
}

/** The entries of a window that make its figure. */
export interface Selection {
  counted: readonly Entry[];
  doubts: readonly Doubt[];
}

/** The rule of one accumulation, applied to one indicator's entries. */
export type Selector = (window: Window) => Selection;

/** On one day, the figure for a longer period comes later, so that it is the one that stands. */
function compareEntries(a: Entry, b: Entry): number {
  const byPeriod = a.period && b.period ? compareEnds(a.period, b.period) : Number(!b.period) - Number(!a.period);
  return compareDays(a.date, b.date) || byPeriod;
}

/** The reports up to `asOf`, in order of date. Those of one date otherwise stay in the order given: that of creation. */
export function entriesOf(
  scale: Scale,
  reports: readonly Report[],
  periods: readonly TargetPeriod[],
  asOf: Day,
): Entry[] {
  let byId: Map<unknown, TargetPeriod> | undefined;
  return reports
    .filter(({ date }) => date <= asOf)
    .map((report) => ({
      report,
      date: report.date,
      site: report.site ? foldName(report.site) : '',
      period: report.periodId
        ? (byId ??= new Map(periods.map((each) => [each.id, each]))).get(report.periodId)
        : undefined,
      tally: Tally.of(scale, report),
    }))
    .sort(compareEntries);
}

export const holdsFigure = ({ tally }: Entry): boolean => !tally.isEmpty;

/** A rate may be known by category though not as a whole. */
export const holdsFigureOrParts = ({ measure }: Scale, entry: Entry): boolean =>
  holdsFigure(entry) || (isRate(measure) && Boolean(entry.report.breakdown?.length));

/** How many of the items, which are in order of date, are dated before `day`, or also on it. */
export function countUpTo<T>(items: readonly T[], dateOf: (item: T) => Day, day: Day, inclusive = true): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    const date = dateOf(items[middle] as T);
    if (date < day || (inclusive && date === day)) low = middle + 1;
    else high = middle;
  }
  return low;
}

export const dateOf = ({ date }: Entry): Day => date;

export const namesLongerPeriod = ({ date, period: named }: Entry, { period }: Window): boolean =>
  named !== undefined && period !== undefined && date >= period.start && !contains(period, named);

export const entriesIn = (entries: readonly Entry[], window: Window): Entry[] =>
  entries
    .slice(countUpTo(entries, dateOf, window.start, false), countUpTo(entries, dateOf, window.end))
    .filter((entry) => !namesLongerPeriod(entry, window));

export const ownDays = (period: DayRange): Window => ({ start: period.start, end: period.end, period });

export const totalOf = (entries: readonly Entry[]): Tally => Tally.total(entries.map(({ tally }) => tally));

/** A calendar day as `YYYY-MM-DD`. Days compare correctly as strings and have no time zone. */
export type Day = string;

export interface DayRange {
  start: Day;
  end: Day;
}

export const LAST_DAY: Day = '9999-12-31';

const MS_PER_DAY = 86_400_000;

const toDay = (date: Date): Day => date.toISOString().slice(0, 10);

export function isDay(value: unknown): value is Day {
  if (typeof value !== 'string' || !/^[1-9]\d{3}-\d\d-\d\d$/.test(value)) return false;
  const date = new Date(value);
  return !Number.isNaN(date.getTime()) && toDay(date) === value;
}

export const today = (): Day => toDay(new Date());

export const addDays = (day: Day, days: number): Day => toDay(new Date(Date.parse(day) + days * MS_PER_DAY));

export const daysBetween = (from: Day, to: Day): number => (Date.parse(to) - Date.parse(from)) / MS_PER_DAY;

/** The same day of a later month, or that month's last day if it is shorter. Null past the year 9999. */
export function addMonths(day: Day, months: number): Day | null {
  const date = new Date(day);
  const moved = new Date(Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + months + 1, 0));
  moved.setUTCDate(Math.min(date.getUTCDate(), moved.getUTCDate()));
  return moved.getUTCFullYear() > 9999 ? null : toDay(moved);
}

export const compareDays = (a: Day, b: Day): number => (a < b ? -1 : Number(a > b));

/** Of two that end together the longer comes last, so that its figure is the one that stands on that day. */
export const compareEnds = (a: DayRange, b: DayRange): number =>
  compareDays(a.end, b.end) || compareDays(b.start, a.start);

/** Dates that may be left open at either end. */
export interface Span {
  start: Day | null;
  end: Day | null;
}

/** From the first start to the last end. */
export const spanOver = (spans: readonly Span[]): Span => ({
  start: spans.flatMap(({ start }) => start ?? []).sort()[0] ?? null,
  end:
    spans
      .flatMap(({ end }) => end ?? [])
      .sort()
      .at(-1) ?? null,
});

export const clampDay = (day: Day, { start, end }: DayRange): Day => (day < start ? start : day > end ? end : day);

/** Two ranges that share a day, if there are any. */
export function findOverlap<Range extends DayRange>(ranges: readonly Range[]): [Range, Range] | null {
  let previous: Range | undefined;
  for (const range of ranges.toSorted((a, b) => compareDays(a.start, b.start))) {
    if (previous && range.start <= previous.end) return [previous, range];
    previous = range;
  }
  return null;
}

/** Two ranges that share a day though neither lies inside the other, if there are any. */
export function findCrossing<Range extends DayRange>(ranges: readonly Range[]): [Range, Range] | null {
  const open: Range[] = [];
  for (const range of ranges.toSorted((a, b) => compareDays(a.start, b.start) || compareDays(b.end, a.end))) {
    open.length = open.findLastIndex(({ end }) => end >= range.start) + 1;
    const outer = open.at(-1);
    if (outer && outer.end < range.end) return [outer, range];
    open.push(range);
  }
  return null;
}

export const contains = (outer: DayRange, inner: DayRange): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

export const describeRange = ({ start, end }: DayRange): string => `${start} to ${end}`;

/** Whether `inner` is a part of `outer`, and not the whole of it. */
export const isInside = (inner: DayRange, outer: DayRange): boolean =>
  contains(outer, inner) && !contains(inner, outer);

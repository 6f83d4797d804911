import { compareEnds, type Day, type DayRange, daysBetween } from '../../../src/domain/days.js';
import type { Schemas } from '../../api/types.js';
import type { Option } from '../../parts/filters.js';

export type Standing = Schemas['IndicatorStandingDto'];

export interface PeriodColumn extends DayRange {
  key: string;
  label: string | null;
}

/** Beyond this, the table shows a window of periods that can be moved. */
export const MAX_COLUMNS = 36;

const LENGTHS: [name: string, label: string, upToDays: number][] = [
  ['weeks', 'Weeks', 20],
  ['months', 'Months', 45],
  ['quarters', 'Quarters', 135],
  ['halves', 'Half years', 270],
  ['years', 'Years', 400],
  ['longer', 'Longer than a year', Infinity],
];

export const keyOf = ({ start, end }: DayRange): string => start + end;

export const lengthOf = ({ start, end }: DayRange): string | undefined =>
  LENGTHS.find(([, , upToDays]) => daysBetween(start, end) <= upToDays)?.[0];

export function lengthsAmong(columns: readonly PeriodColumn[]): Option[] {
  const found = new Set(columns.map(lengthOf));
  return LENGTHS.filter(([name]) => found.has(name)).map(([name, label]) => [name, label]);
}

/** One column for each span of days. It has a label only if the indicators that give one agree on it. */
export function columnsOf(indicators: readonly Standing[]): PeriodColumn[] {
  const spans = new Map<string, DayRange & { labels: Set<string> }>();
  for (const { periods } of indicators)
    for (const { start, end, label } of periods) {
      const span = spans.get(start + end) ?? { start, end, labels: new Set() };
      spans.set(start + end, span);
      if (label) span.labels.add(label);
    }
  return [...spans]
    .map(([key, { start, end, labels }]) => ({ key, start, end, label: labels.size === 1 ? [...labels].join() : null }))
    .sort(compareEnds);
}

/** Where the window starts: as asked, or so that it reaches a little past the day that is read. */
export function windowStart(columns: readonly PeriodColumn[], asOf: Day, asked: number): number {
  const begun = columns.findLastIndex(({ end }) => end <= asOf) + 1;
  const wanted = Number.isInteger(asked) ? asked : begun + 6 - MAX_COLUMNS;
  return Math.max(0, Math.min(wanted, columns.length - MAX_COLUMNS));
}

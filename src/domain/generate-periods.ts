import { addDays, addMonths, type Day, type DayRange, daysBetween, LAST_DAY } from './days.js';

const CADENCES = {
  monthly: { months: 1, prefix: 'M' },
  quarterly: { months: 3, prefix: 'Q' },
  semiannual: { months: 6, prefix: 'H' },
  yearly: { months: 12, prefix: '' },
};

export type Frequency = keyof typeof CADENCES | 'weekly';

export const FREQUENCIES = ['weekly', ...Object.keys(CADENCES)] as Frequency[];

const monthName = new Intl.DateTimeFormat('en-US', { month: 'short', year: 'numeric', timeZone: 'UTC' });

/** Such as `Week of 2 Mar 2026`, `Mar 2026`, `Q1 2026`, or `H2 2026/27` in a year that does not start in January. */
function labelOf(frequency: Frequency, first: Day, start: Day, index: number): string {
  if (frequency === 'weekly') return `Week of ${Number(start.slice(8))} ${monthName.format(new Date(start))}`;
  if (frequency === 'monthly') return monthName.format(new Date(start));
  const { months, prefix } = CADENCES[frequency];
  const year = Number(first.slice(0, 4)) + Math.floor((index * months) / 12);
  const yearName = first.endsWith('-01-01') ? String(year) : `${year}/${String(year + 1).slice(-2)}`;
  return prefix ? `${prefix}${(index % (12 / months)) + 1} ${yearName}` : yearName;
}

/** Counted from the first start, so that one short month does not shift all that follow. Null past the calendar. */
function startOf(frequency: Frequency, first: Day, index: number): Day | null {
  if (frequency !== 'weekly') return addMonths(first, index * CADENCES[frequency].months);
  return index * 7 <= daysBetween(first, LAST_DAY) ? addDays(first, index * 7) : null;
}

/** Back-to-back periods whose year begins at `start`. The last is cut off at `end`. */
export function* generatePeriods(frequency: Frequency, range: DayRange): Generator<DayRange & { label: string }> {
  let start: Day | null = range.start;
  for (let index = 0; start !== null && start <= range.end; index++) {
    const next = startOf(frequency, range.start, index + 1);
    const end = next !== null && next <= range.end ? addDays(next, -1) : range.end;
    yield { start, end, label: labelOf(frequency, range.start, start, index) };
    start = next;
  }
}

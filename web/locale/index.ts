import { formattingIn, NONE } from '../../src/charts/formatting.js';
import type { Day, DayRange } from '../../src/domain/days.js';
import { shorten } from '../../src/domain/text.js';
import { numberTypingIn } from './numbers.js';

export { coded, NONE } from '../../src/charts/formatting.js';

/** The browser's first language, which `Intl` would not use if the browser itself is in another. */
const LOCALE = navigator.language;

export const FORMATTING = formattingIn(LOCALE);

export const { inFigures, inMonth, onDay, roughly, wholePercent } = FORMATTING;

export const TYPING = numberTypingIn(LOCALE);

export const { read: readNumber, write: asTyped } = TYPING;

/** A period's name heads narrow columns. */
const MAX_LABEL = 28;

const TIME = new Intl.DateTimeFormat(LOCALE, { dateStyle: 'medium', timeStyle: 'short' });
const DAYS = new Intl.DateTimeFormat(LOCALE, { day: 'numeric', month: 'short', year: 'numeric', timeZone: 'UTC' });
const MONTHS = new Intl.DateTimeFormat(LOCALE, { month: 'short', year: 'numeric', timeZone: 'UTC' });
const IN_FULL = new Intl.NumberFormat(LOCALE, { maximumSignificantDigits: 15 });

export const atTime = (time: string | null): string => (time ? TIME.format(new Date(time)) : NONE);

export const dayOrNone = (day: Day | null): string => (day ? onDay(day) : NONE);

/** A figure as it was entered, with nothing rounded away. */
export const inFull = (value: number): string => IN_FULL.format(value);

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${inFull(count)} ${count === 1 ? one : many}`;

/** An amount is a decimal string, which `Intl` formats exactly. It keeps the decimal places that it came with. */
export function inMoney(amount: string, currency?: string): string {
  const places = amount.split('.')[1]?.length ?? 0;
  const format = new Intl.NumberFormat(LOCALE, { minimumFractionDigits: places, maximumFractionDigits: places });
  return [format.format(amount as `${number}`), currency].filter(Boolean).join(' ');
}

/** The day where the user is, which the service cannot know. */
export function today(): Day {
  const now = new Date();
  return new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate())).toISOString().slice(0, 10);
}

/** As short as is exact: a year, whole months, or days. */
export function daysOf({ start, end }: DayRange): string {
  if (start.endsWith('-01-01') && end === `${start.slice(0, 4)}-12-31`) return start.slice(0, 4);
  const endsAMonth = new Date(Date.parse(end) + 86_400_000).getUTCDate() === 1;
  return (start.endsWith('-01') && endsAMonth ? MONTHS : DAYS).formatRange(new Date(start), new Date(end));
}

export const periodName = (period: DayRange & { label?: string | null }): string =>
  period.label ? shorten(period.label, MAX_LABEL) : daysOf(period);

export const capitalised = (text: string): string => text.replace(/^./, (letter) => letter.toUpperCase());

/** A name from the API, such as `budgetLines` or `in_progress`, as words. */
export const inWords = (name: string): string =>
  name
    .replace(/\B(?=[A-Z])/g, ' ')
    .replace(/[_-]/g, ' ')
    .toLowerCase();

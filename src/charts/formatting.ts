import type { Day, DayRange } from '../domain/days.js';
import type { Measure } from '../domain/indicator-kind.js';

/** Missing is a dash, so that it is never taken for zero. */
export const NONE = '–';

export interface Formatting {
  inFigures: (value: number | null, measure?: Measure) => string;
  compactly: (value: number, measure: Measure) => string;
  /** To the nearest whole number, unless that would make zero of something. */
  roughly: (value: number) => string;
  wholePercent: (value: number | null) => string;
  onDay: (day: Day) => string;
  inMonth: (day: Day) => string;
  periodName: (period: { label: string | null; end: Day }) => string;
  /** For a period that holds others, whose last day alone would not tell it from them. */
  spanName: (period: DayRange & { label: string | null }) => string;
}

/** With no locale, that of the browser. A day is read and written in UTC, so that no time zone can shift it. */
export function formattingIn(locale?: string, numberLocale = locale): Formatting {
  const number = new Intl.NumberFormat(numberLocale, { maximumFractionDigits: 2 });
  const whole = new Intl.NumberFormat(numberLocale, { maximumFractionDigits: 0, useGrouping: false });
  const small = new Intl.NumberFormat(numberLocale, { maximumSignificantDigits: 3 });
  const compact = new Intl.NumberFormat(numberLocale, { notation: 'compact', maximumSignificantDigits: 3 });
  const month = { month: 'short', year: 'numeric', timeZone: 'UTC' } as const;
  const months = new Intl.DateTimeFormat(locale, month);
  const days = new Intl.DateTimeFormat(locale, { ...month, day: 'numeric' });

  const sign = (measure?: Measure): string => (measure === 'percentage' ? '%' : '');
  const roughly = (value: number): string => (Math.abs(value) < 1 ? small : whole).format(value);
  const onDay = (day: Day): string => days.format(new Date(day));
  return {
    roughly,
    onDay,
    inFigures: (value, measure) =>
      value === null ? NONE : (Math.abs(value) < 1 ? small : number).format(value) + sign(measure),
    compactly: (value, measure) => compact.format(value) + sign(measure),
    wholePercent: (value) => (value === null ? NONE : `${roughly(value)}%`),
    inMonth: (day) => months.format(new Date(day)),
    periodName: ({ label, end }) => label || `to ${onDay(end)}`,
    spanName: ({ label, start, end }) => label || `${onDay(start)} to ${onDay(end)}`,
  };
}

export const coded = ({ code, name }: { code: string | null; name: string }): string =>
  code ? `${code} ${name}` : name;

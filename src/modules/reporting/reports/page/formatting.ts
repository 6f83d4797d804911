import type { Day, DayRange } from '../../../../domain/days.js';
import type { Measure } from '../../../../domain/indicator-kind.js';

const NUMBER = new Intl.NumberFormat('en', { maximumFractionDigits: 2 });
const SMALL = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });
const COMPACT = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });
const DATE = new Intl.DateTimeFormat('en-GB', { day: 'numeric', month: 'short', year: 'numeric', timeZone: 'UTC' });
const MONTH = new Intl.DateTimeFormat('en-GB', { month: 'short', year: 'numeric', timeZone: 'UTC' });

/** Missing is a dash, so that it is never taken for zero. */
export const NONE = '–';

export const inFigures = (value: number | null, measure: Measure = 'number'): string =>
  value === null ? NONE : (Math.abs(value) < 1 ? SMALL : NUMBER).format(value) + (measure === 'percentage' ? '%' : '');

export const compactly = (value: number, measure: Measure): string =>
  COMPACT.format(value) + (measure === 'percentage' ? '%' : '');

/** To the nearest whole number, unless that would make zero of something. */
export const roughly = (value: number): string =>
  Math.abs(value) < 1 ? SMALL.format(value) : String(Math.round(value));

export const wholePercent = (value: number | null): string => (value === null ? NONE : `${roughly(value)}%`);

export const onDay = (day: Day): string => DATE.format(new Date(day));

export const inMonth = (day: Day): string => MONTH.format(new Date(day));

export const periodName = ({ label, end }: { label: string | null; end: Day }): string => label || `to ${onDay(end)}`;

/** For a period that holds others, whose last day alone would not tell it from them. */
export const spanName = ({ label, start, end }: DayRange & { label: string | null }): string =>
  label || `${onDay(start)} to ${onDay(end)}`;

export const coded = ({ code, name }: { code: string | null; name: string }): string =>
  code ? `${code} ${name}` : name;

import type { Day } from '../../../../domain/days.js';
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

export const wholePercent = (value: number | null): string => (value === null ? NONE : `${Math.round(value)}%`);

export const onDay = (day: Day): string => DATE.format(new Date(day));

export const inMonth = (day: Day): string => MONTH.format(new Date(day));

export const periodName = ({ label, end }: { label: string | null; end: Day }): string => label || `to ${onDay(end)}`;

export const coded = ({ code, name }: { code: string | null; name: string }): string =>
  code ? `${code} ${name}` : name;

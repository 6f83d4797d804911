import type { Day, DayRange } from '../../domain/days.js';
import type { Categories } from '../categories.js';
import type { NumberReading } from '../numbers.js';
import type { Place } from '../warnings.js';

export interface Fraction {
  numerator: number;
  denominator: number;
}

/** One baseline, target or actual, as a file states it. */
export interface StatedValue {
  written: string;
  reading: NumberReading;
  site: string | null;
  categories: Categories;
  comment: string;
  /** What a percentage is made of, if the file says. */
  fraction?: Fraction;
  /** Its cell, if it has one of its own. */
  place?: Place;
}

export interface StatedPeriod extends DayRange {
  targets: StatedValue[];
  actuals: StatedValue[];
  /** Its first day in the file, if that had to be moved. */
  statedStart?: Day;
}

/** Its days as the file has them, by which a later import knows its actuals again. */
export const asStated = ({ start, end, statedStart = start }: StatedPeriod): DayRange => ({ start: statedStart, end });

/** The value in words, with what it is for: `North, sex female: 12`. */
export function inWords({ written, reading, site, categories }: StatedValue): string {
  if (reading.kind === 'missing') return '';
  const scope = [site, ...categories.map((pair) => pair.join(' '))].filter(Boolean).join(', ');
  return scope ? `${scope}: ${written}` : written;
}

/** Its number, or zero if it has none. */
export const figureIn = ({ reading }: StatedValue): number => (reading.kind === 'number' ? reading.value : 0);

export const unitsOf = (values: StatedValue[]): string[] => [
  ...new Set(values.flatMap(({ reading }) => (reading.kind === 'number' && reading.unit ? [reading.unit] : []))),
];

import { FLAG_MEANINGS, type ProgressFlag } from '../domain/arithmetic/flags.js';
import { type DayRange, describeRange } from '../domain/days.js';
import type { Accumulation, Scale } from '../domain/indicator-kind.js';
import type { ComparisonView, PairView, PeriodView } from './logframe-view.js';

// What a reader needs beside a figure so as not to misread it. Every export and the report page say it alike.

export const NIL_WORDS = 'Nothing to count';

export const OVERLAP_WORDS = 'One person may be in several of these categories, so they must not be added up.';

export const NOT_ADDED_WORDS = 'The figures of different periods must not be added up.';

export const ACCUMULATION_NOTES: Record<Accumulation, string> = {
  sum: 'per period',
  running: 'running total',
  latest: 'latest level',
  max: 'highest so far',
};

const IN_FULL = new Intl.NumberFormat('en', { maximumSignificantDigits: 15 });

export const inFull = (value: number): string => IN_FULL.format(value);

export const flagWords = (flags: readonly ProgressFlag[]): string[] => flags.map((flag) => FLAG_MEANINGS[flag]);

/** The unit with what it is counted in, such as `deaths per 100,000`, unless it says so already. */
export function unitWithPer({ unit, per }: Scale & { unit: string | null }): string | null {
  if (per == null || per === 1) return unit;
  const numbers: string[] = unit?.replace(/(?<=\d)[,.\s](?=\d{3})/g, '').match(/\d+(\.\d+)?/g) ?? [];
  return numbers.includes(String(per)) ? unit : `${unit ?? ''} per ${inFull(per)}`.trim();
}

/** What was held against what, if an actual is shown beside a target and the two are not what was compared. */
export function comparedApart({ target, actual, compared }: ComparisonView): PairView | null {
  if (!compared || actual === null || (target ?? compared.target) === null) return null;
  return compared.target === target && compared.actual === actual ? null : compared;
}

export const revisedFrom = ({ target, originalTarget }: PeriodView): number | null =>
  originalTarget === target ? null : originalTarget;

export const labelOrDays = (period: PeriodView): string => period.label || describeRange(period);

/** For each period that lies inside another, the closest such. The periods are in order of their ends. */
export function enclosingPeriods<Period extends DayRange>(periods: readonly Period[]): Map<Period, Period> {
  const enclosing = new Map<Period, Period>();
  const open: Period[] = [];
  for (const period of periods) {
    for (const inner of open.splice(open.findLastIndex(({ start }) => start < period.start) + 1))
      enclosing.set(inner, period);
    open.push(period);
  }
  return enclosing;
}

import { type DayRange, describeRange, findOverlap } from './days.js';
import type { IndicatorKind } from './indicator-kind.js';
import { MAX_PERIODS } from './limits.js';
import { findRepeatedName } from './text.js';

/** Why an indicator cannot have these periods together, or null. */
export function periodsFault(
  { accumulation }: Pick<IndicatorKind, 'accumulation'>,
  periods: readonly DayRange[],
): string | null {
  if (periods.length > MAX_PERIODS) return `would give the indicator more than ${MAX_PERIODS} periods`;
  const repeated = findRepeatedName(periods.map(describeRange));
  if (repeated) return `would give the indicator the period ${repeated} twice`;
  const overlap = accumulation === 'latest' ? null : findOverlap(periods);
  return (
    overlap &&
    `would leave overlapping periods (${overlap.map(describeRange).join(' and ')}), which only a latest indicator may have`
  );
}

import { type DayRange, describeRange, findCrossing } from './days.js';
import { addsOverTime, type IndicatorKind } from './indicator-kind.js';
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
  const crossing = addsOverTime(accumulation) ? findCrossing(periods) : null;
  return (
    crossing &&
    `would leave overlapping periods (${crossing.map(describeRange).join(' and ')}) of which neither lies inside the other, so their figures could not be added up`
  );
}

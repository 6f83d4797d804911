import { compareEnds, contains, type DayRange, daysBetween, isInside } from '../../../domain/days.js';
import type { EntryDto } from '../../collecting/entries/entry.dto.js';

/** Just enough of an entry to say which period and site it is for. */
export type Placed = Pick<EntryDto, 'id' | 'indicatorId' | 'date' | 'periodId' | 'site'>;

const lengthOf = ({ start, end }: DayRange): number => daysBetween(start, end);

/** The shortest period that holds all these days. */
export const shortestHolding = <Period extends DayRange>(
  periods: readonly Period[],
  days: DayRange,
): Period | undefined =>
  periods.filter((period) => contains(period, days)).sort((a, b) => lengthOf(a) - lengthOf(b))[0];

/** The last to end before it begins. Of a year and its fourth quarter, the one that is more like it in length. */
export function periodBefore<Period extends DayRange>(
  periods: readonly Period[],
  period: DayRange,
): Period | undefined {
  const earlier = periods.filter(({ end }) => end < period.start).sort(compareEnds);
  const unlikeness = (other: DayRange): number => Math.abs(lengthOf(other) - lengthOf(period));
  return earlier.filter(({ end }) => end === earlier.at(-1)?.end).sort((a, b) => unlikeness(a) - unlikeness(b))[0];
}

export const holdsOthers = (periods: readonly DayRange[], period: DayRange): boolean =>
  periods.some((other) => isInside(other, period));

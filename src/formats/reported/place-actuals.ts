import { clampDay, contains, type Day, type DayRange, describeRange, isInside } from '../../domain/days.js';
import type { Accumulation } from '../../domain/indicator-kind.js';
import type { PlannedEntry } from '../plan.js';
import type { Place } from '../warnings.js';

// An entry belongs to the periods that hold its day, unless it names one. These keep each actual in its own period.

export interface Clock {
  today: Day;
  /** When the file's figures were last brought up to date, if it says. */
  lastUpdated: Day | null;
}

export type Placing = Pick<PlannedEntry, 'date' | 'isDatedToday' | 'namesPeriod'>;

/** An actual for a period that is still running would not count yet if it were dated on the period's last day. */
function datingOf(period: DayRange, { today, lastUpdated }: Clock): Placing {
  if (period.end <= today) return { date: period.end, isDatedToday: false };
  const isDatedToday = lastUpdated === null || lastUpdated > today;
  return { date: clampDay(isDatedToday ? today : lastUpdated, period), isDatedToday };
}

/** A total covers only the entries up to its own day, so it is dated no earlier than the actuals inside it. */
function datingOfTotal(period: DayRange, reported: DayRange[], clock: Clock): Placing {
  const own = datingOf(period, clock);
  const inside = reported.filter((other) => isInside(other, period)).map((other) => datingOf(other, clock).date);
  if (inside.length === 0) return own;
  const date = inside.reduce((last, day) => (day > last && day <= clock.today ? day : last), own.date);
  return { date, isDatedToday: false };
}

/** Where the actual of each of the `reported` periods goes. `periods` are those that the indicator will have. */
export function placeActuals(
  reported: DayRange[],
  periods: DayRange[],
  accumulation: Accumulation,
  clock: Clock,
  place: Place,
): Placing[] {
  const own = new Set(periods.map(describeRange));
  return reported.map((period) => {
    const dating = datingOf(period, clock);
    const { date } = dating;
    // A level shows only under the period that ends first.
    const wrongPeriod = periods.find(
      (other) =>
        other.start <= date &&
        date <= other.end &&
        !contains(other, period) &&
        (accumulation !== 'latest' || other.end <= period.end),
    );
    if (own.has(describeRange(period)))
      return wrongPeriod || [...periods, ...reported].some((other) => isInside(other, period))
        ? { ...datingOfTotal(period, reported, clock), namesPeriod: true }
        : dating;

    if (reported.some((other) => other.end === period.end && isInside(other, period)))
      place.warn(
        'same_end',
        'Periods that end on the same day each have an actual. That of the longest stands on that day.',
      );
    else if (wrongPeriod)
      place.warn(
        'in_other_period',
        `The actual for ${describeRange(period)} is dated ${date}, so it shows under the period ${describeRange(wrongPeriod)}.`,
      );
    return dating;
  });
}

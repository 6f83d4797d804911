import { addDays, compareEnds, type Day, type DayRange, describeRange } from '../../domain/days.js';
import { MAX_PERIODS } from '../../domain/limits.js';
import { checkLimit } from '../format-error.js';
import { inWords, type StatedPeriod, type StatedValue } from '../reported/stated-value.js';
import type { Place } from '../warnings.js';
import { attribute, childNamed, childrenNamed, type XmlElement } from '../xml/read-xml.js';
import { type ActivityContext, dayIn } from './activity-context.js';
import { readStatedValues } from './stated-values.js';

function rangeOf(period: XmlElement, holdsValues: boolean, context: ActivityContext, place: Place): DayRange | null {
  const day = (name: string): Day | null =>
    dayIn(attribute(childNamed(period, name), 'iso-date'), `The ${name}`, context.options, place);
  const [start, end] = [day('period-start'), day('period-end')];
  if (start && end) {
    if (start <= end) return { start, end };
    place.warn('period_mended', `The period ${start} to ${end} ends before it starts, so its days were swapped.`);
    return { start: end, end: start };
  }
  if (!holdsValues) {
    place.warn('period_skipped', 'A period with no usable dates and no values was left out.');
    return null;
  }
  // The activity's own dates stand in, so that the figures still count.
  const last =
    end ?? [context.end, context.lastUpdated, start].find((candidate) => candidate && candidate >= (start ?? ''));
  if (!last) return null;
  const range = { start: start ?? (context.start && context.start <= last ? context.start : last), end: last };
  place.warn(
    'period_mended',
    `A period lacks a usable start or end, and was taken to be ${describeRange(range)}, from the activity's dates.`,
  );
  return range;
}

/** A period that starts on the day when another ends is taken to start a day later. No actual changes its day. */
export function withoutSharedDays(periods: StatedPeriod[]): StatedPeriod[] {
  const ends = new Set(periods.flatMap(({ start, end }) => (start < end ? end : [])));
  const taken = new Set(periods.map(describeRange));
  return periods
    .map((period) => {
      if (period.start === period.end || !ends.has(period.start)) return period;
      const moved = { ...period, start: addDays(period.start, 1), statedStart: period.start };
      return taken.has(describeRange(moved)) ? period : moved;
    })
    .sort(compareEnds);
}

export function warnOfMovedStarts(periods: StatedPeriod[], place: Place): void {
  const days = new Set(periods.flatMap(({ statedStart }) => statedStart ?? []));
  if (days.size > 0)
    place.warn(
      'period_mended',
      `One period ends on the day when the next starts (${[...days].join(', ')}). The next was taken to start a day later.`,
    );
}

/** An indicator's periods in order of their ends, with equal ones merged. `undated` has what fits in none. */
export function readPeriods(
  indicator: XmlElement,
  context: ActivityContext,
  place: Place,
): { periods: StatedPeriod[]; undated: string[] } {
  const periods = new Map<string, StatedPeriod>();
  const merged = new Set<string>();
  const undated: string[] = [];
  for (const element of childrenNamed(indicator, 'period')) {
    const targets = readStatedValues(childrenNamed(element, 'target'), context);
    const actuals = readStatedValues(childrenNamed(element, 'actual'), context);
    const holdsValues = targets.length + actuals.length > 0;
    const range = rangeOf(element, holdsValues, context, place);
    if (range) {
      const key = describeRange(range);
      const period = periods.get(key) ?? { ...range, targets: [], actuals: [] };
      if (periods.has(key)) merged.add(key);
      for (const target of targets) period.targets.push(target);
      for (const actual of actuals) period.actuals.push(actual);
      checkLimit(periods.set(key, period).size, MAX_PERIODS, 'periods', place.where);
    } else if (holdsValues) {
      const say = (what: string, values: StatedValue[]): string[] =>
        values.map((value) => `Undated ${what}: ${inWords(value)} ${value.comment}`.trim());
      undated.push([...say('target', targets), ...say('actual', actuals)].join('\n\n'));
      place.warn(
        'period_skipped',
        'A period has no usable dates, nor has the activity. Its values are kept in the description.',
      );
    }
  }
  for (const key of merged)
    place.warn('periods_merged', `The period ${key} is given more than once, and was merged into one.`);

  return {
    periods: [...periods.values()].sort(compareEnds),
    undated,
  };
}

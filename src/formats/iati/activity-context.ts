import type { Day } from '../../domain/days.js';
import { readDate } from '../dates.js';
import { FormatError } from '../format-error.js';
import type { DecimalMark } from '../numbers.js';
import type { ReadOptions } from '../plan.js';
import type { Place } from '../warnings.js';

/** What the readers of an activity's parts need to know about the activity and its file. */
export interface ActivityContext {
  options: ReadOptions;
  decimalMark: DecimalMark | null;
  today: Day;
  /** The language of narratives that name none. */
  language: string;
  lastUpdated: Day | null;
  start: Day | null;
  end: Day | null;
}

const DATE_FAULTS = {
  placeholder: ['placeholder_date', 'is a placeholder, not a real date'],
  ambiguous: ['unreadable_date', 'could have the day or the month first, which the dateOrder option settles'],
  unreadable: ['unreadable_date', 'is not a date'],
} as const;

/** The day in an attribute, or null. One that is written but cannot be used is warned about. */
export function dayIn(text: string, what: string, options: ReadOptions, place: Place): Day | null {
  const reading = readDate(text, options.dateOrder);
  if (reading.kind === 'day') return reading.day;
  if (reading.kind !== 'missing') {
    const [code, fault] = DATE_FAULTS[reading.kind];
    if (reading.kind === 'ambiguous')
      throw new FormatError('ambiguous_file', `${place.where}: ${what} "${text}" ${fault}.`);
    place.warn(code, `${what} "${text}" ${fault}.`);
  }
  return null;
}

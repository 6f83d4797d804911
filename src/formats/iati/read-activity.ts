import type { Day } from '../../domain/days.js';
import { shorten } from '../../domain/text.js';
import { refuseToChangeExport } from '../accumulation-option.js';
import { DEFAULT_LEVELS, type PlannedProject, type PlannedResult, type ReadOptions } from '../plan.js';
import type { Place } from '../warnings.js';
import { attribute, childNamed, childrenNamed, type XmlElement } from '../xml/read-xml.js';
import { type ActivityContext, dayIn } from './activity-context.js';
import { readExtension } from './extension.js';
import { readTitled, referenceCodeOf } from './narratives.js';
import { readIndicator } from './read-indicator.js';
import { moneyContextOf, readBudgets, readExpenses } from './read-money.js';
import { LEVELS_BY_TYPE } from './result-types.js';

const OTHER_LEVEL = 'other';

export type FileContext = Pick<ActivityContext, 'options' | 'decimalMark' | 'today' | 'language'>;

export const identifierOf = (activity: XmlElement): string =>
  childNamed(activity, 'iati-identifier')?.text.trim() ?? '';

/** The actual date where there is one, else the planned one. */
function datesOf(activity: XmlElement, options: ReadOptions, place: Place): Pick<ActivityContext, 'start' | 'end'> {
  const day = (type: string): Day | null => {
    const element = childrenNamed(activity, 'activity-date').find((date) => attribute(date, 'type') === type);
    return dayIn(attribute(element, 'iso-date'), 'The activity date', options, place);
  };
  const [start, end] = [day('2') ?? day('1'), day('4') ?? day('3')];
  if (!start || !end || start <= end) return { start, end };
  place.warn('unreadable_date', `The activity ends on ${end}, before it starts on ${start}. The end was left empty.`);
  return { start, end: null };
}

function readResult(element: XmlElement, number: number, context: ActivityContext, activity: Place): PlannedResult {
  const place = activity.within(`result ${number}`);
  const type = attribute(element, 'type');
  const level = LEVELS_BY_TYPE.get(type) ?? OTHER_LEVEL;
  if (!LEVELS_BY_TYPE.has(type))
    place.warn('unknown_code', `Its type "${shorten(type, 40)}" is not known, so its level is "${OTHER_LEVEL}".`);
  return {
    ...readTitled(element, `Result ${number}`, context, place),
    code: referenceCodeOf(element),
    level,
    indicators: childrenNamed(element, 'indicator').map((indicator, index) =>
      readIndicator(indicator, `${number}.${index + 1}`, context, activity),
    ),
  };
}

export function readActivity(activity: XmlElement, file: FileContext, place: Place): PlannedProject {
  const iatiIdentifier = identifierOf(activity);
  const dates = datesOf(activity, file.options, place);
  const context: ActivityContext = {
    ...file,
    ...dates,
    language: attribute(activity, 'xml:lang') || file.language,
    lastUpdated: dayIn(attribute(activity, 'last-updated-datetime'), 'The last update', file.options, place),
  };
  const exported = readExtension(activity, place);
  if (exported) {
    refuseToChangeExport(exported, file.options);
    return { ...exported, iatiIdentifier, lastUpdated: context.lastUpdated };
  }

  const results = childrenNamed(activity, 'result').map((result, index) =>
    readResult(result, index + 1, context, place),
  );
  const money = moneyContextOf(activity, context, place);
  const [budgetLines, expenses] = [readBudgets(activity, money, place), readExpenses(activity, money, place)];
  return {
    ...readTitled(activity, iatiIdentifier, context, place, money.unreadable),
    budgetLines,
    expenses,
    ...dates,
    iatiIdentifier,
    currency: money.currency,
    lastUpdated: context.lastUpdated,
    levels: results.some(({ level }) => level === OTHER_LEVEL) ? [...DEFAULT_LEVELS, OTHER_LEVEL] : DEFAULT_LEVELS,
    results,
  };
}

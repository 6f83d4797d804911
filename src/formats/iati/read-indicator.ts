import { type Day, describeRange } from '../../domain/days.js';
import type { Direction, Measure } from '../../domain/indicator-kind.js';
import { collapseSpaces, joinNotes, quoteAll, shorten } from '../../domain/text.js';
import type { NumberReading } from '../numbers.js';
import type { PlannedIndicator } from '../plan.js';
import { readEntries } from '../reported/read-entries.js';
import { inWords, type StatedValue, unitsOf } from '../reported/stated-value.js';
import { figureWithText } from '../reported/totals.js';
import type { Place } from '../warnings.js';
import { attribute, childNamed, childrenNamed, type XmlElement } from '../xml/read-xml.js';
import { type ActivityContext, dayIn } from './activity-context.js';
import { judgeAccumulation } from './judge-accumulation.js';
import { narrativeOf, readTitled, referenceCodeOf } from './narratives.js';
import { readPeriods, warnOfMovedStarts, withoutSharedDays } from './read-periods.js';
import { readStatedValues } from './stated-values.js';

const MEASURES_BY_CODE = new Map<string, Measure>([
  ['1', 'number'],
  ['2', 'percentage'],
  ['3', 'qualitative'],
  ['4', 'qualitative'],
  ['5', 'qualitative'],
]);

function measureOf(indicator: XmlElement, values: StatedValue[], place: Place): Measure {
  const code = attribute(indicator, 'measure');
  const stated = MEASURES_BY_CODE.get(code);
  const numbers = values.flatMap(({ reading }) => (reading.kind === 'number' && reading.value !== 0 ? [reading] : []));
  if (stated === 'number' && numbers.length > 0 && numbers.every(({ unit }) => unit === '%')) {
    place.warn(
      'measure_guessed',
      'Its measure says units, but all its figures are percentages, which must not be added up. It was taken to be "percentage".',
    );
    return 'percentage';
  }
  if (stated) return stated;
  const count = (kind: NumberReading['kind']): number => values.filter(({ reading }) => reading.kind === kind).length;
  const isNumeric = values.length === 0 || (count('number') > 0 && count('number') >= count('text'));
  const judged = !isNumeric ? 'qualitative' : unitsOf(values).includes('%') ? 'percentage' : 'number';
  place.warn(
    'measure_guessed',
    `Its measure is ${code ? `the unknown "${shorten(code, 40)}"` : 'missing'}. From its values it was taken to be "${judged}".`,
  );
  return judged;
}

function directionOf(indicator: XmlElement, place: Place): Direction {
  const ascending = attribute(indicator, 'ascending').toLowerCase();
  if (['0', 'false'].includes(ascending)) return 'decrease';
  if (!['', '1', 'true'].includes(ascending))
    place.warn(
      'unknown_code',
      `ascending="${shorten(ascending, 40)}" is neither true nor false, and was taken as true.`,
    );
  return 'increase';
}

interface Baselines {
  /** Those of the earliest year, which is where the indicator started from. */
  first: StatedValue[];
  date: Day | null;
  later: string[];
}

function baselinesOf(indicator: XmlElement, context: ActivityContext, place: Place): Baselines {
  const byYear = Map.groupBy(childrenNamed(indicator, 'baseline'), (baseline) => attribute(baseline, 'year'));
  const [first, ...later] = [...byYear]
    .sort(([a], [b]) => (Number(a) || Infinity) - (Number(b) || Infinity))
    .map(([year, elements]) => ({ year, elements, values: readStatedValues(elements, context) }))
    .filter(({ values }) => values.length > 0);
  if (!first) return { first: [], date: null, later: [] };
  if (later.length > 0)
    place.warn(
      'several_baselines',
      `It has baselines for several years. That of ${first.year} counts; the others are kept as text.`,
    );
  return {
    first: first.values,
    date: dayIn(attribute(first.elements[0], 'iso-date'), 'The baseline date', context.options, place),
    later: later.flatMap(({ year, values }) =>
      values.map((value) => `Baseline ${year}: ${inWords(value)} ${value.comment}`.trim()),
    ),
  };
}

export function readIndicator(
  element: XmlElement,
  number: string,
  context: ActivityContext,
  activity: Place,
): PlannedIndicator {
  const title = collapseSpaces(narrativeOf(childNamed(element, 'title'), context));
  const place = activity.within(`indicator ${number}${title && ` "${shorten(title, 80)}"`}`);
  const baselines = baselinesOf(element, context, place);
  const { periods: stated, undated } = readPeriods(element, context, place);
  const values = [...baselines.first, ...stated.flatMap(({ targets, actuals }) => [...targets, ...actuals])];

  const measure = measureOf(element, values, place);
  const direction = directionOf(element, place);
  const description = childrenNamed(element, 'description')
    .map((each) => narrativeOf(each, context))
    .join('\n');
  const parted = withoutSharedDays(stated);
  const evidence = { title, description, direction, baselines: baselines.first, periods: parted };
  const accumulation = measure === 'number' ? judgeAccumulation(evidence, context.options, place) : 'latest';
  // Levels are not added, so a shared day does them no harm.
  const periods = accumulation === 'latest' ? stated : parted;
  warnOfMovedStarts(periods, place);
  const kind = { measure, accumulation, direction };
  const units =
    measure === 'qualitative' ? [] : unitsOf(values).filter((unit) => unit !== '%' || measure !== 'percentage');
  if (units.length > 1)
    place.warn('mixed_units', `Its figures are in different units (${quoteAll(units)}), and were taken as written.`);
  const baseline = figureWithText(baselines.first, measure, place.within('baseline'));

  return {
    ...readTitled(element, `Indicator ${number}`, context, place, undated),
    ...kind,
    code: referenceCodeOf(element),
    unit: units[0] ?? null,
    baseline: baseline.value,
    baselineText: joinNotes([baseline.text, ...baselines.later]),
    baselineDate: baselines.date,
    periods: periods.map(({ start, end, targets }) => {
      const { value, text } = figureWithText(
        targets,
        measure,
        place.within(`target for ${describeRange({ start, end })}`),
      );
      return { start, end, target: value, targetText: text };
    }),
    entries: readEntries({ stated: periods }, kind, context, place),
  };
}

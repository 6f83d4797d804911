import type { ProgressFlag } from '../../domain/arithmetic/flags.js';
import { type Day, findOverlap } from '../../domain/days.js';
import type { Accumulation, Measure } from '../../domain/indicator-kind.js';
import {
  comparedApart,
  enclosingPeriods,
  flagWords,
  inFull,
  NIL_WORDS,
  NOT_ADDED_WORDS,
  OVERLAP_WORDS,
  revisedFrom,
} from '../figure-notes.js';
import type {
  BreakdownView,
  IndicatorView,
  LogframeView,
  PairView,
  PeriodView,
  ProgressView,
} from '../logframe-view.js';
import type { RecordOf } from '../native/logframe-records.js';
import type { XmlElement } from '../xml/read-xml.js';
import { element } from '../xml/write-xml.js';
import { dated, narrated, stated } from './write-elements.js';

const MEASURE_CODES: Record<Measure, string> = { number: '1', percentage: '2', qualitative: '5', average: '1' };

/** Those who read IATI, and our own import, look for the word "cumulative". */
const ACCUMULATION_NOTES: Record<Accumulation, string | null> = {
  sum: null,
  running: 'Each figure is cumulative: a running total.',
  latest: 'Each figure is the latest level.',
  max: 'Each figure is cumulative: the highest level so far.',
};

const NESTED_SUMS =
  'The figures are not cumulative, but that of a longer period takes in those of the periods inside it.';

/** IATI has no status, so the flags that only qualify one are left out. */
const ABOUT_STATUS: readonly ProgressFlag[] = ['stale', 'missing_targets', 'uncompared_actuals', 'direction_doubtful'];

const ADDITIVE_FORMULA = /^(sum|difference) /;

const paragraphs = (texts: (string | null | undefined | false)[]): string => texts.filter(Boolean).join('\n\n');

/** Whether the actuals of its periods may be added up. For a sum or a difference that depends on its operands. */
function aggregationStatus(
  { measure, accumulation, periods }: IndicatorView,
  formula?: string | null,
): '0' | '1' | null {
  if (measure !== 'number' || accumulation !== 'sum' || findOverlap(periods)) return '0';
  if (!formula) return '1';
  return ADDITIVE_FORMULA.test(formula) ? null : '0';
}

/** What someone who has only the standard elements must know to read the figures. */
function readingNotes({ measure, accumulation, per, periods, flags }: IndicatorView, formula?: string | null): string {
  const scale = per != null && per !== 1 ? ` per ${inFull(per)}` : '';
  const isCount = measure === 'number' && (!formula || ADDITIVE_FORMULA.test(formula));
  const isAdded = isCount && accumulation === 'sum';
  const notes = [
    measure === 'average' ? `Each figure is an average${scale}.` : scale && `Each figure is a rate${scale}.`,
    isCount && ACCUMULATION_NOTES[accumulation],
    isAdded && enclosingPeriods(periods).size > 0 && NESTED_SUMS,
    // IATI's own code for the measure says as much of a percentage or of words.
    !isAdded && (measure === 'number' || measure === 'average') && NOT_ADDED_WORDS,
    ...flagWords(flags.filter((flag) => !ABOUT_STATUS.includes(flag))),
  ];
  return notes.filter(Boolean).join(' ');
}

function rangeNote({ range, measure }: IndicatorView, { from, asOf }: ProgressView): string | null {
  if (!from || !range) return null;
  const scope = `Only the periods that start on ${from} or later are listed.`;
  if (measure === 'qualitative') return scope;
  const figure = (value: number | null): string => (value === null ? 'none' : inFull(value));
  const pair = ({ target, actual }: PairView): string => `target ${figure(target)}, actual ${figure(actual)}`;
  const compared = comparedApart(range);
  const achieved = range.percent === null ? '' : `, ${inFull(range.percent)}% achieved`;
  return `${scope} From ${from} to ${asOf}: ${pair(range)}${compared ? `. Compared: ${pair(compared)}` : ''}${achieved}.`;
}

/**
 * A period's target or actual, and its parts. Those who read IATI add up the values of a dimension, so categories that
 * overlap are given in words.
 */
function withParts(
  name: keyof PairView,
  whole: { value: number | null; text: string },
  breakdowns: BreakdownView[],
  index: number,
): (XmlElement | null)[] {
  const [inWords, asElements]: [string[], XmlElement[]] = [[], []];
  for (const { dimension, overlapping, categories } of breakdowns) {
    const parts = categories.flatMap(({ name: category, unspecified, periods }) => {
      const value = periods[index]?.[name];
      return unspecified || value == null ? [] : [{ category, value }];
    });
    if (!overlapping) {
      for (const { category, value } of parts)
        asElements.push(element(name, { value }, [element('dimension', { name: dimension, value: category })]));
    } else if (parts.length > 0) {
      const listed = parts.map(({ category, value }) => `${category} ${inFull(value)}`).join('; ');
      inWords.push(`By ${dimension}: ${listed}. ${OVERLAP_WORDS}`);
    }
  }
  return [stated(name, whole.value, paragraphs([whole.text, ...inWords])), ...asElements];
}

function periodElement(period: PeriodView, index: number, breakdowns: BreakdownView[], isNil: boolean): XmlElement {
  const { start, end, target, targetText, actual, actualText } = period;
  const original = revisedFrom(period);
  const targetNotes = paragraphs([targetText, original !== null && `The original target was ${inFull(original)}.`]);
  return element('period', {}, [
    dated('period-start', start),
    dated('period-end', end),
    ...withParts('target', { value: target, text: targetNotes }, breakdowns, index),
    ...withParts('actual', { value: actual, text: actualText ?? (isNil ? `${NIL_WORDS}.` : '') }, breakdowns, index),
  ]);
}

export function indicatorElement(
  { progress, breakdowns, nilPeriodIds }: LogframeView,
  indicator: IndicatorView,
  record: RecordOf<'indicator'> | undefined,
  firstDay: Day,
): XmlElement {
  const { id, name, code, measure, direction, baseline, periods } = indicator;
  const baselineDate = record?.baselineDate;
  const attributes = {
    measure: MEASURE_CODES[measure],
    ascending: direction === 'increase' ? '1' : '0',
    'aggregation-status': aggregationStatus(indicator, record?.formula),
  };
  return element('indicator', attributes, [
    narrated('title', name),
    narrated(
      'description',
      paragraphs([record?.description, readingNotes(indicator, record?.formula), rangeNote(indicator, progress)]),
    ),
    code && element('reference', { vocabulary: '99', code }),
    stated('baseline', baseline, record?.baselineText ?? null, {
      year: (baselineDate ?? periods[0]?.start ?? firstDay).slice(0, 4),
      'iso-date': baselineDate,
    }),
    ...periods.map(
      (period, index) =>
        period.start >= (progress.from ?? '') &&
        periodElement(period, index, breakdowns.get(id) ?? [], nilPeriodIds.has(period.id)),
    ),
  ]);
}

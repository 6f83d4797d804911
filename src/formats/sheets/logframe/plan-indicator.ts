import { type Day, findCrossing, findOverlap } from '../../../domain/days.js';
import { addsOverTime } from '../../../domain/indicator-kind.js';
import { NAME_MAX, TITLE_MAX } from '../../../domain/limits.js';
import { toRichText } from '../../../domain/rich-text.js';
import { asName, joinNotes, shorten } from '../../../domain/text.js';
import { describeCrossing, refuseToAddAcross } from '../../accumulation-option.js';
import { readDate } from '../../dates.js';
import type { DecimalMark } from '../../numbers.js';
import type { PlannedIndicator, ReadOptions, Titled } from '../../plan.js';
import { readEntries } from '../../reported/read-entries.js';
import { inWords, unitsOf } from '../../reported/stated-value.js';
import { figureWithText } from '../../reported/totals.js';
import { Calendar } from './calendar.js';
import type { IndicatorDraft } from './indicator-draft.js';
import { judgeAccumulation, judgeDirection, judgeMeasure, scoreScale } from './judge-kind.js';
import { placeInTime } from './place-in-time.js';
import { type ReadFigure, readFigures, settleFractions, warnOfMixedScales } from './read-figures.js';

export interface FigureContext {
  options: ReadOptions;
  today: Day;
  mark: DecimalMark | null;
  calendar: Calendar;
}

export function titled(name: string, notes: (string | undefined)[]): Titled {
  return {
    name: shorten(name, TITLE_MAX),
    description: toRichText([name.length > TITLE_MAX && name, ...notes].filter(Boolean).join('\n\n')) || null,
  };
}

/** Rows for several periods repeat their indicator's baseline. */
const distinct = (figures: ReadFigure[]): ReadFigure[] => [
  ...new Map(figures.map((figure) => [inWords(figure), figure])).values(),
];

export function planIndicator(
  draft: IndicatorDraft,
  { options, today, mark, calendar }: FigureContext,
): PlannedIndicator {
  const { texts, place } = draft;
  const read = readFigures(draft.figures, mark, options);
  const measure = judgeMeasure(draft, read);
  const scale = measure === 'number' ? scoreScale(read) : null;
  const figures = settleFractions(read, measure, scale !== null);
  if (measure === 'percentage') warnOfMixedScales(figures);
  const judged = judgeAccumulation(draft, measure, figures, options);
  const { periods: stated, notes } = placeInTime(figures, { measure, accumulation: judged }, calendar);

  // Quarterly actuals against a yearly target are entries in that year, and no periods of their own.
  const targeted = stated.filter(({ targets }) => targets.length > 0);
  const said = stated.filter(({ targets, actuals }) => targets.length + actuals.length > 0);
  const kept = stated.filter(
    (period) =>
      period.targets.length > 0 ||
      !(period.actuals.length > 0 ? targeted : said).some((other) => findOverlap([period, other])),
  );
  const crossing = addsOverTime(judged)
    ? (findCrossing(kept) ?? findCrossing(stated.filter(({ actuals }) => actuals.length > 0)))
    : null;
  if (measure === 'number') refuseToAddAcross(crossing, options, place.where);
  const accumulation = crossing ? 'latest' : judged;
  if (crossing)
    place.warn(
      'periods_overlap',
      `Its ${describeCrossing(crossing)}, so its accumulation is "latest": actuals are levels, and are not added up.`,
    );
  const periods = kept.map(({ start, end, label, targets, place: cell }) => {
    const { value, text } = figureWithText(targets, measure, cell);
    return { start, end, label, target: value, targetText: text };
  });

  const baselines = distinct(figures.filter(({ kind, reading }) => kind === 'baseline' && reading.kind !== 'missing'));
  const baseline = figureWithText(baselines, measure, place);
  const baselineDay = readDate(texts.baselineDate ?? '', options.dateOrder);
  const kind = { measure, accumulation, direction: judgeDirection(draft, accumulation, baseline.value, periods) };
  const units = [texts.unit ?? '', ...unitsOf(figures), scale ? `/${scale}` : ''].filter((unit) =>
    /[\p{L}\d\p{Sc}]/u.test(unit),
  );
  return {
    ...titled(draft.name, [texts.definition, ...notes]),
    ...kind,
    code: asName(texts.code ?? '') || null,
    unit: measure === 'number' && units[0] ? shorten(units[0], NAME_MAX) : null,
    baseline: baseline.value,
    baselineText: joinNotes([baseline.text, texts.baselineNote]),
    baselineDate: baselineDay.kind === 'day' ? baselineDay.day : null,
    meansOfVerification: texts.meansOfVerification ?? null,
    periods,
    entries: readEntries({ stated, kept }, kind, { today, lastUpdated: null }, place),
  };
}

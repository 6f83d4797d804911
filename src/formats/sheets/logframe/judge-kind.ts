import { type Accumulation, ACCUMULATIONS, type Direction, type Measure } from '../../../domain/indicator-kind.js';
import { optionRefused } from '../../accumulation-option.js';
import { titleSaysCumulative } from '../../cumulative-wording.js';
import type { PlannedPeriod, ReadOptions } from '../../plan.js';
import { unitsOf } from '../../reported/stated-value.js';
import { plainWords } from '../sheet.js';
import type { FigureKind } from './headings.js';
import type { IndicatorDraft } from './indicator-draft.js';
import { numbersIn, type ReadFigure } from './read-figures.js';
import { saysWhen } from './stages.js';
import { accumulationShown } from './totals-over-time.js';

// A sheet seldom says how an indicator is measured. These judge it from its wording and its figures.

const STATED_MEASURES: [Measure, RegExp][] = [
  ['percentage', /^(2|%|percent|pourcent|porcent|proportion)/],
  ['number', /^(1|#|num|nombre|count|units?$)/],
  ['qualitative', /^([345]$|qual|cual|text|nominal|ordinal|yes\/no|narrative)/],
];

const PERCENTAGE_NAME = /^(%|percent|proportion|share of|pourcentage|part d|porcentaje|proporcion)|%\)?$/;
const LEVEL_NAME =
  /\b(rate|ratio|average|mean|median|index|score|level|degree|prevalence|incidence|coverage|functional|fonctionnel(le)?s?|funcional(es)?|per|time|yield|rendement|rendimiento|taux|moyen(ne)?|indice|niveau|tasa|promedio|nivel)\b/;

/** Targets that step down from the baseline are levels to reach, and not amounts to add. */
function fallsFromBaseline(figures: ReadFigure[]): boolean {
  const wholes = (kind: FigureKind): number[] =>
    numbersIn(figures.filter((figure) => figure.kind === kind && figure.categories.length === 0 && !figure.site));
  const path = [...wholes('baseline').slice(0, 1), ...wholes('target')];
  return (
    wholes('baseline').length > 0 &&
    path.length > 2 &&
    path.every((value, index) => value < (path[index - 1] ?? Infinity))
  );
}

/** All its figures are out of the same round number, such as `37/100` and `45/100`. */
export function scoreScale(figures: ReadFigure[]): number | null {
  const scales = new Set(figures.flatMap(({ outOf }) => outOf ?? []));
  const [scale] = scales;
  return scales.size === 1 && scale && [4, 5, 10, 20, 100].includes(scale) && !unitsOf(figures).includes('%')
    ? scale
    : null;
}

export function judgeMeasure({ name, texts }: IndicatorDraft, figures: ReadFigure[]): Measure {
  const stated = STATED_MEASURES.find(([, pattern]) => pattern.test(plainWords(texts.measure ?? '')))?.[0];
  if (stated) return stated;
  const unit = plainWords(texts.unit ?? '');
  const numbers = numbersIn(figures);
  const isPercentUnit = /^(%|percent|pourcent|porcent)/.test(unit);
  if (!isPercentUnit && scoreScale(figures)) return 'number';
  const hasFraction = figures.some(({ fraction, outOf }) => fraction && !outOf);
  if (isPercentUnit || unitsOf(figures).includes('%') || (hasFraction && !unit)) return 'percentage';
  if (!unit && PERCENTAGE_NAME.test(plainWords(name)) && numbers.every((value) => value <= 100)) return 'percentage';
  const words = figures.filter(({ reading, outOf }) => reading.kind === 'text' && !outOf);
  return numbers.every((value) => value === 0) &&
    words.length > 0 &&
    words.every(({ written }) => !/^\W*\d/.test(written))
    ? 'qualitative'
    : 'number';
}

/** What the row's own cell says, if it has one. */
function statedAccumulation(
  { texts, place }: IndicatorDraft,
  measure: Measure,
  figures: ReadFigure[],
  options: ReadOptions,
): Accumulation | null {
  const word = plainWords(texts.accumulation ?? '');
  const named = ACCUMULATIONS.find((candidate) => candidate === word);
  if (!named && !/^(y|yes|oui|si|true|cumul.*|acumula.*|level|snapshot)$/.test(word)) return null;
  // A sheet shows a running total as it stands, so its figures are levels. Bare percentages cannot be pooled.
  const isObeyed =
    measure === 'number' ? named !== 'running' : named === 'sum' && figures.some(({ fraction }) => fraction);
  const read = named && isObeyed ? named : 'latest';

  const option = measure === 'number' ? options.accumulation : undefined;
  if (option && option !== named && option !== read) throw optionRefused(place.where, option, `its row says "${word}"`);
  if (option) return option;
  if (named && named !== read && measure !== 'qualitative')
    place.warn(
      'accumulation_guessed',
      measure === 'number'
        ? 'Its row says "running", so its actuals were taken to be running totals already, and it is "latest". If each is for its own period, set the accumulation option to "running".'
        : `Its row says "${named}", which these percentages cannot be, so it is "latest".`,
    );
  return read;
}

export function judgeAccumulation(
  draft: IndicatorDraft,
  measure: Measure,
  figures: ReadFigure[],
  options: ReadOptions,
): Accumulation {
  const stated = statedAccumulation(draft, measure, figures, options);
  if (stated) return stated;
  if (measure !== 'number') return 'latest';
  if (options.accumulation) return options.accumulation;

  const cumulative = (kind: FigureKind): boolean =>
    figures.some((figure) => figure.kind === kind && figure.stage.isCumulative);
  if (titleSaysCumulative(draft.name)) {
    draft.place.warn('accumulation_guessed', 'Its name says that its figures are totals so far, so it is "latest".');
    return 'latest';
  }
  if (cumulative('actual')) {
    const years = figures.flatMap(({ stage }) => (stage.isYearToDate && stage.range?.end.slice(0, 4)) || []);
    if (new Set(years).size > 1)
      draft.place.warn(
        'accumulation_assumed',
        'Its actuals are for the year to date, and were taken as levels. Those of earlier years are not added to them.',
      );
    if (!cumulative('target') && figures.filter(({ kind, stage }) => kind === 'target' && saysWhen(stage)).length > 1)
      draft.place.warn(
        'accumulation_assumed',
        'Its actuals are cumulative, so its targets were taken to be cumulative too.',
      );
    return 'latest';
  }
  if (cumulative('target')) return 'running';

  const [byTargets, byActuals] = [accumulationShown(figures, 'target'), accumulationShown(figures, 'actual')];
  if (byTargets === 'latest' && byActuals === 'sum') return 'running';
  const shown = byTargets ?? byActuals;
  if (shown) return shown;
  const isLevel =
    fallsFromBaseline(figures) ||
    figures.some(({ stage }) => stage.isMilestone) ||
    scoreScale(figures) !== null ||
    LEVEL_NAME.test(plainWords(draft.name));
  return isLevel ? 'latest' : 'sum';
}

export function judgeDirection(
  { texts, place }: IndicatorDraft,
  accumulation: Accumulation,
  baseline: number | null,
  periods: PlannedPeriod[],
): Direction {
  const word = texts.direction?.trim().toLowerCase() ?? '';
  if (/^(dec|desc|down|lower|baisse|dismin|n$|no|false|0|-|↓)/.test(word)) return 'decrease';
  const target = periods.findLast((period) => period.target !== null)?.target ?? null;
  if (word || baseline === null || target === null || target >= baseline) return 'increase';
  const isLevel = accumulation === 'latest';
  const reading = isLevel
    ? 'so lower was taken to be better'
    : 'but its figures add up, so higher was taken to be better';
  // What is added up may well have reached more before the project than in any one period of it.
  if (isLevel || periods.length === 1)
    place.warn(
      'direction_assumed',
      `Its target of ${target} is below its baseline of ${baseline}, ${reading}. A Direction column settles that.`,
    );
  return isLevel ? 'decrease' : 'increase';
}

import { findCrossing, findOverlap } from '../../domain/days.js';
import type { Accumulation, Direction } from '../../domain/indicator-kind.js';
import { describeCrossing, refuseToAddAcross } from '../accumulation-option.js';
import { proseSaysCumulative, titleSaysCumulative } from '../cumulative-wording.js';
import { NOT_ADDED_WORDS } from '../figure-notes.js';
import type { ReadOptions } from '../plan.js';
import type { StatedPeriod, StatedValue } from '../reported/stated-value.js';
import { Totals } from '../reported/totals.js';
import { type Place, Warnings } from '../warnings.js';
import { climbsFromBaseline, neverFalls, type PeriodFigures, signOfLevels, stepsOf } from './signs-of-levels.js';

// IATI does not say how a number adds up over time. These judge it from the indicator's wording and figures.

export interface NumberIndicator {
  title: string;
  description: string;
  direction: Direction;
  baselines: StatedValue[];
  periods: StatedPeriod[];
}

type Guess = [accumulation: Accumulation, reason: string];

const READINGS: Record<Accumulation, string> = {
  sum: 'the actuals of periods side by side are added up',
  running: 'actuals are added up, and targets are totals so far',
  latest: 'actuals are levels, and are not added up',
  max: 'the highest actual counts',
};

const OF_TARGETS = /\b(targets|cibles|objectifs|metas|objetivos)\b/i;

/** Whatever is odd about the values is warned of when they are read for good. */
const figureOf = (values: StatedValue[]): number | null =>
  values.length > 0 ? new Totals(values, 'number', new Warnings().at('')).overall().value : null;

/** A comment with a figure of its own, such as "Cumulative: 390", is about that figure and not the actual. */
function commentsSayCumulative(periods: StatedPeriod[]): boolean {
  const callsItself = ({ comment }: StatedValue): boolean =>
    proseSaysCumulative(comment) === true && !/\d/.test(comment.replace(/\b(19|20)\d\d\b/g, ''));
  return periods.some(({ actuals }) => actuals.some(callsItself));
}

function byWording({ title, description, periods }: NumberIndicator, figures: PeriodFigures[]): Guess | null {
  if (description.includes(NOT_ADDED_WORDS))
    return ['latest', 'its description says that its periods must not be added'];
  const inTitle = titleSaysCumulative(title);
  if (inTitle) return ['latest', 'its title says that its figures are totals so far'];
  const inDescription = inTitle ?? proseSaysCumulative(description);
  if (inDescription === false) return ['sum', 'it says that its figures are not cumulative'];
  if (!inDescription && !commentsSayCumulative(periods)) return null;
  const source = inDescription ? 'its description' : 'a comment on an actual';
  if (neverFalls(stepsOf(figures, 'actual'))) return ['latest', `${source} says that its figures are totals so far`];
  const targets = stepsOf(figures, 'target');
  return OF_TARGETS.test(description) && targets.length > 1 && neverFalls(targets)
    ? ['running', `${source} speaks of cumulative targets, and its actuals fall, which totals so far cannot`]
    : ['sum', `its actuals fall, which totals so far cannot, though ${source} speaks of cumulative figures`];
}

function byNesting({ direction }: NumberIndicator, figures: PeriodFigures[]): Guess | null {
  if (!findOverlap(figures)) return null;
  const sign = signOfLevels(figures, direction);
  return sign ? ['latest', sign] : ['sum', 'its longer periods were taken as totals of those inside them'];
}

export function judgeAccumulation(indicator: NumberIndicator, options: ReadOptions, place: Place): Accumulation {
  const crossing = findCrossing(indicator.periods);
  refuseToAddAcross(crossing, options, place.where);
  if (options.accumulation) return options.accumulation;
  if (crossing) {
    place.warn(
      'periods_overlap',
      `Its ${describeCrossing(crossing)}, so its accumulation is "latest": ${READINGS.latest}.`,
    );
    return 'latest';
  }

  const figures = indicator.periods.map(({ start, end, targets, actuals }) => ({
    start,
    end,
    target: figureOf(targets),
    actual: figureOf(actuals),
  }));
  const worded = byWording(indicator, figures);
  const [accumulation = 'sum', reason] = worded ?? byNesting(indicator, figures) ?? [];
  if (reason)
    place.warn(
      worded ? 'accumulation_guessed' : 'periods_overlap',
      `Its accumulation is "${accumulation}", since ${reason}. So ${READINGS[accumulation]}. The accumulation option settles that.`,
    );
  else if (climbsFromBaseline(figures, figureOf(indicator.baselines)))
    place.warn(
      'perhaps_levels',
      'Its actuals were added up, but its targets go on from its baseline, as levels do. If they are levels, set its accumulation to "latest".',
    );
  return accumulation;
}

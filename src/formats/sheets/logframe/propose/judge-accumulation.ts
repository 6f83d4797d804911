import { compareEnds, daysBetween, describeRange, isInside } from '../../../../domain/days.js';
import { sum } from '../../../../domain/exact.js';
import type { Accumulation } from '../../../../domain/indicator-kind.js';
import { proseSaysCumulative, titleSaysCumulative } from '../../../cumulative-wording.js';
import { plainWords, type Sheet, textOf } from '../../sheet.js';
import type { FigureKind } from '../mapping/mapping.js';
import { figureOf, numbersIn, type ReadFigure } from '../read/read-figures.js';
import { totalsOverTime } from '../read/totals-over-time.js';
import { hasLevelWord, namesHarm, namesLevel } from '../words/names.js';
import { readStage } from '../words/stages.js';
import { type Evidence, isScore } from './judge-measure.js';

// Whether a number's figures add up over time. The first clue that applies says, and some leave a doubt.

export interface Series extends Evidence {
  baseline: number | undefined;
  /** What each of the shortest periods comes to, in order. */
  targets: number[];
  actuals: number[];
  /** What the sheet's own "% achieved" columns say of it. */
  shares: number[];
  /** A title or a note on its sheet says that figures are cumulative. */
  isNotedCumulative: boolean;
}

function stepsOf(figures: ReadFigure[], kind: FigureKind): number[] {
  const dated = figures.flatMap((figure) =>
    figure.kind === kind && figure.period && figureOf(figure) !== undefined ? { figure, period: figure.period } : [],
  );
  const times = [...Map.groupBy(dated, ({ period }) => describeRange(period)).values()].flatMap((own) =>
    own[0] ? { period: own[0].period, own: own.map(({ figure }) => figure) } : [],
  );
  return times
    .filter(({ period }) => !times.some((other) => isInside(other.period, period)))
    .sort((a, b) => compareEnds(a.period, b.period))
    .map(({ own }) => {
      const plain = own.filter(({ categories }) => categories.length === 0);
      const whole = plain.filter(({ site }) => site === null).slice(-1);
      return sum(numbersIn(whole.length > 0 ? whole : plain.length > 0 ? plain : own)).toNumber();
    });
}

const EDGE_ROWS = 15;

/** In a line of its own near the top or the bottom. */
export const hasCumulativeNote = ({ rows }: Sheet): boolean =>
  [...rows.slice(0, EDGE_ROWS), ...rows.slice(-EDGE_ROWS)].some(({ cells }) => {
    const [text, ...others] = new Set(cells.map(textOf).filter(Boolean));
    return text && others.length === 0 && text.split(' ').length > 2 && proseSaysCumulative(text) === true;
  });

export const seriesOf = (evidence: Evidence, shares: number[], isNotedCumulative: boolean): Series => ({
  ...evidence,
  isNotedCumulative,
  baseline: numbersIn(
    evidence.figures.filter(({ kind, site, categories }) => kind === 'baseline' && !site && categories.length === 0),
  ).at(-1),
  targets: stepsOf(evidence.figures, 'target'),
  actuals: stepsOf(evidence.figures, 'actual'),
  shares,
});

const total = (steps: number[]): number => sum(steps).toNumber();
const neverFalls = (steps: number[]): boolean => steps.every((step, at) => step >= (steps[at - 1] ?? -Infinity));
const rises = (steps: number[]): boolean =>
  neverFalls(steps) && (steps.at(-1) ?? 0) > (steps.find((step) => step > 0) ?? Infinity);

/** Whether adding up gives anything else than taking the last. */
export const mattersFor = ({ targets, actuals }: Series): boolean =>
  [targets, actuals].some((steps) => steps.length > 1 && total(steps) !== steps.at(-1));

/** What the totals show of the figures that they cover: that those add up, or are levels. */
function shownByTotals({ figures }: Series, kind: FigureKind): 'sum' | 'latest' | undefined {
  for (const { total: stated, steps } of totalsOverTime(figures)) {
    const value = figureOf(stated);
    if (stated.kind !== kind || stated.categories.length > 0 || value === undefined || steps.length < 2) continue;
    const [addsUp, isLast] = [total(steps) === value, steps.at(-1) === value];
    if (addsUp !== isLast) return addsUp ? 'sum' : 'latest';
  }
  return undefined;
}

export const isShare = (part: number, whole: number, shares: number[]): boolean =>
  whole !== 0 &&
  part !== 0 &&
  shares.some((share) => Math.abs(share - (100 * part) / whole) <= (Number.isInteger(share) ? 0.51 : 0.06));

const isCumulative = ({ figures }: Series, kind: FigureKind): boolean =>
  figures.some((own) => own.kind === kind && own.source.column?.cumulative);

/** Actuals that are totals so far make totals of the targets too, and these do not look like any. */
export const mixesTotalsAndSteps = (series: Series): boolean =>
  isCumulative(series, 'actual') &&
  !isCumulative(series, 'target') &&
  series.targets.length > 1 &&
  (!rises(series.targets) || Math.max(...series.actuals) > Math.max(...series.targets));

const stepsDown = ({ baseline, targets }: Series): boolean =>
  baseline !== undefined &&
  targets.length > 1 &&
  [baseline, ...targets].every((step, at, path) => step < (path[at - 1] ?? Infinity)) &&
  (targets[0] ?? 0) > baseline / 2;

const AS_OF = /\b(as (of|at)|au \d|al \d|situation|situacion|situacao|current|latest|previous)/;

/** A row for each day is more likely a log of what was done on it. */
const isForOneMoment = ({ period, source: { column, isDatedApart } }: ReadFigure): boolean =>
  AS_OF.test(plainWords(column?.heading ?? '').replace(/(current|previous) (quarter|month|period|year)/, '')) ||
  (period?.start === period?.end && (isDatedApart || column?.period !== undefined));

const isUntargeted = ({ figures }: Series): boolean =>
  figures.every(({ kind, reading }) => kind !== 'target' || reading.kind !== 'number');

/** Each settles it. */
export const SURE_CLUES = {
  cumulativeName: ({ draft }) => titleSaysCumulative(draft.name) === true && 'latest',
  cumulativeActuals: (series) => isCumulative(series, 'actual') && 'latest',
  cumulativeTargets: (series) => isCumulative(series, 'target') && 'running',
  milestones: ({ figures }) =>
    figures.some(
      ({ period }) =>
        /^[^\d]{4}|^hito|^mi /i.test(period?.label ?? '') && readStage(period?.label ?? '').stage.isMilestone,
    ) && 'latest',

  ownTotals(series) {
    const [byTargets, byActuals] = [shownByTotals(series, 'target'), shownByTotals(series, 'actual')];
    return byTargets === 'latest' && byActuals === 'sum' ? 'running' : (byTargets ?? byActuals);
  },

  ownShareAchieved({ figures, baseline = 0, actuals, shares }) {
    if (shares.length === 0) return undefined;
    const targets = numbersIn(figures.filter(({ kind }) => kind === 'target'));
    const last = actuals.at(-1) ?? numbersIn(figures.filter(({ kind }) => kind === 'actual')).at(-1) ?? 0;
    const explains = (actual: number, from = 0): boolean =>
      targets.some((target) => isShare(actual - from, target - from, shares));
    if (baseline !== 0 && explains(last, baseline) && !explains(last)) return 'latest';
    return actuals.length > 1 && total(actuals) !== last && explains(total(actuals)) && 'sum';
  },

  levelName: (series) => (isScore(series) || namesLevel(series.draft.name)) && 'latest',

  /** Targets for something unwanted that step down from the baseline are levels to reach, and not amounts to add. */
  fallingHarm: (series) => stepsDown(series) && namesHarm(series.draft.name) && 'latest',

  notCumulativeName: ({ draft }) => titleSaysCumulative(draft.name) === false && 'sum',
} satisfies Record<string, (series: Series) => Accumulation | false | undefined>;

/** Each is a reason to ask. */
export const DOUBTS = {
  noted: ({ isNotedCumulative }) => isNotedCumulative,
  'as-of': ({ figures, actuals }) =>
    actuals.length > 1 && figures.every((own) => own.kind !== 'actual' || !own.period || isForOneMoment(own)),
  /** A backlog that shrinks, or work that tapers off. */
  falling: stepsDown,
  /** 910, then 940 and 985. */
  'from-baseline': ({ baseline = 0, targets, actuals }) => {
    const steps = targets.length > 1 ? targets : actuals;
    return baseline > 0 && steps.length > 1 && neverFalls([baseline, ...steps]) && (steps[0] ?? 0) < 2 * baseline;
  },
  /** 18 and 19, against a target of 20 for both. */
  'near-target': ({ figures, targets, actuals }) => {
    const target = Math.max(total(targets), ...numbersIn(figures.filter(({ kind }) => kind === 'target')));
    return actuals.length > 1 && target > 0 && total(actuals) > 1.5 * target && Math.max(...actuals) < 1.3 * target;
  },
  /** Totals so far cannot fall. */
  rising: ({ targets, actuals }) =>
    neverFalls(targets) && neverFalls(actuals) && (rises(targets) || (targets.length < 2 && rises(actuals))),
  /** 1,000 enrolled, and then 980 and 1,020. */
  'like-baseline': ({ baseline = 0, targets, actuals }) =>
    baseline > 0 && [...targets, ...actuals].every((step) => step > baseline / 2 && step < 2 * baseline),
  /** A series of statistics, with nothing planned. */
  untargeted: (series) =>
    isUntargeted(series) &&
    series.figures.every(
      ({ kind, period }) => kind === 'target' || !period || daysBetween(period.start, period.end) > 300,
    ),
  /** 412 patients on treatment, and then 405 and 420. */
  steady: (series) =>
    isUntargeted(series) &&
    series.actuals.length > 2 &&
    Math.max(...series.actuals) < 1.25 * Math.min(...series.actuals),
  'level-word': ({ draft }) => hasLevelWord(draft.name),
} satisfies Record<string, (series: Series) => boolean>;

export type AccumulationDoubt = keyof typeof DOUBTS | 'among-levels';

export function sureAccumulation(series: Series): { accumulation: Accumulation; clue: string } | undefined {
  for (const [clue, apply] of Object.entries(SURE_CLUES)) {
    const accumulation = apply(series);
    if (accumulation) return { accumulation, clue };
  }
  return undefined;
}

export const doubtOn = (series: Series): AccumulationDoubt | undefined =>
  mattersFor(series)
    ? (Object.keys(DOUBTS) as (keyof typeof DOUBTS)[]).find((clue) => DOUBTS[clue](series))
    : undefined;

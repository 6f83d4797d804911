import {
  type Accumulation,
  accumulationFault,
  addsOverTime,
  defaultAccumulation,
  type Direction,
  type IndicatorKind,
  type Measure,
} from '../../../../domain/indicator-kind.js';
import { optionRefused, refuseToAddAcross } from '../../../accumulation-option.js';
import type { Choice } from '../../question.js';
import { textOf } from '../../sheet.js';
import { digestOf, indexOfColumn } from '../mapping/addresses.js';
import type { IndicatorSettings, Mapping } from '../mapping/mapping.js';
import { placeInTime } from '../read/place-in-time.js';
import { crossingIn, statedKind } from '../read/plan-indicator.js';
import { settingsOf } from './exceptions.js';
import type { Proposing } from './guesses.js';
import {
  type AccumulationDoubt,
  doubtOn,
  mattersFor,
  mixesTotalsAndSteps,
  type Series,
  sureAccumulation,
} from './judge-accumulation.js';
import { judgeDirection } from './judge-direction.js';
import { judgeMeasure, mayBeRateOfPlaces, perOf } from './judge-measure.js';
import { choicesOf, type Instance, type LikeDoubts, quoted } from './questions.js';

// Gives each indicator its measure, accumulation and direction, and asks where the file does not settle them.

export interface Judged extends Series, IndicatorKind {
  /** The same in a later version of the file. */
  key: string;
}

/** Writes a setting into the mapping, unless the reader would come to it anyway. */
export function setOn<Name extends keyof IndicatorSettings>(
  { draft }: Series,
  name: Name,
  value: IndicatorSettings[Name],
  usual: unknown,
  isAssumed = false,
): void {
  if (value === usual && !isAssumed) return;
  const settings: IndicatorSettings = settingsOf(draft);
  settings[name] = value;
  if (isAssumed) (settingsOf(draft).assumed ??= []).push(name);
}

export const instanceOf = (judged: Judged, values: (number | string)[]): Instance<Judged> => ({
  subject: judged,
  key: judged.key,
  where: judged.draft.place.where,
  example: `${quoted(judged.draft.name)}${values.length > 0 ? ` (${values.slice(0, 5).join(', ')})` : ''}`,
});

const open = (
  topic: string,
  clue: string,
  about: LikeDoubts['about'],
  choices: Choice[],
  ask: LikeDoubts['ask'],
): LikeDoubts => ({ topic, clue, about, choices, ask, blocking: false });

function settleMeasures(all: Judged[], { questions }: Proposing): void {
  const unsaid = all.filter(({ draft }) => !(draft.settings?.measure ?? statedKind(draft).measure));
  for (const judged of all)
    judged.measure = judged.draft.settings?.measure ?? statedKind(judged.draft).measure ?? judgeMeasure(judged);
  const doubted = unsaid.filter((judged) => judged.measure === 'number' && mayBeRateOfPlaces(judged));
  const areRates = all.filter(({ measure }) => measure !== 'number').length > all.length / 2;
  const verdicts = questions.askOfAll(
    open(
      'measure',
      'places',
      'totals',
      choicesOf(
        { number: 'Counts, which add up', percentage: 'Percentages', average: 'Averages, rates or scores' },
        areRates ? 'average' : 'number',
      ),
      (examples) =>
        `The figures of ${examples} are given by place. Are they counts that add up over the places, or rates that do not?`,
    ),
    doubted.map((judged) =>
      instanceOf(
        judged,
        judged.figures.map(({ written }) => written),
      ),
    ),
  );
  for (const judged of unsaid) {
    const verdict = verdicts.get(judged);
    judged.measure = (verdict?.value as Measure | undefined) ?? judged.measure;
    setOn(judged, 'measure', judged.measure, 'number', verdict?.isAssumed);
  }
  for (const judged of all.filter(({ measure, draft }) => measure === 'average' && !draft.settings?.per))
    setOn(judged, 'per', perOf(judged) ?? 1, 1);
}

/** What the row's own cell, or the option, says. */
function statedAccumulation({ draft, measure, figures }: Judged, { options }: Proposing): Accumulation | undefined {
  const column = draft.table.columns.find(({ role }) => role === 'accumulation');
  const word = textOf(draft.lines[0].cells[indexOfColumn(column?.column ?? 'ZZZ')]).toLowerCase();
  const stated = statedKind(draft).accumulation;
  const option = measure === 'number' ? options.accumulation : undefined;
  if (option && stated && option !== stated && option !== word)
    throw optionRefused(draft.place.where, option, `its row says "${word}"`);
  if (option ?? !stated) return option;

  // Bare percentages cannot be pooled.
  const isPossible =
    measure === 'number' ||
    (!accumulationFault(measure, stated) && (stated !== 'sum' || figures.some(({ fraction }) => fraction)));
  if (word === 'running' && measure === 'number')
    draft.place.warn(
      'accumulation_guessed',
      'Its row says "running", so its actuals were taken to be running totals already, and it is "latest". If each is for its own period, set the accumulation option to "running".',
    );
  else if (!isPossible && measure !== 'qualitative')
    draft.place.warn(
      'accumulation_guessed',
      `Its row says "${word}", which these figures cannot be, so it is "latest".`,
    );
  return isPossible ? stated : 'latest';
}

const ACCUMULATIONS = {
  sum: 'What was added in each period',
  latest: 'The level, or the total so far',
  running: 'The targets are totals so far, and the actuals are what was added in each period',
  max: 'People or things that are counted again each period, so the highest counts',
};

const SEEN: Record<AccumulationDoubt, [first: Accumulation, words: string]> = {
  noted: ['latest', 'stand on a sheet with a note about cumulative figures'],
  'as-of': ['latest', 'are each given as of some day'],
  falling: ['latest', 'step down from their baselines'],
  'from-baseline': ['latest', 'go on from their baselines'],
  'among-levels': ['latest', 'stand in a table whose other figures are levels'],
  'near-target': ['sum', 'are each near the target, and add up to far beyond it'],
  rising: ['sum', 'never fall'],
  'like-baseline': ['sum', 'stay near their baselines'],
  untargeted: ['sum', 'are given year by year, with no targets'],
  steady: ['sum', 'hardly change, and have no targets'],
  'level-word': ['sum', 'are counts, but their names speak of a level'],
};

function settleAccumulations(all: Judged[], context: Proposing): void {
  const doubts = new Map<Judged, AccumulationDoubt>();
  const guessed: Judged[] = [];
  const assumed = new Set<Judged>();
  for (const judged of all) {
    const { draft, measure } = judged;
    const said = draft.settings?.accumulation ?? statedAccumulation(judged, context);
    const sure = said || measure !== 'number' ? undefined : sureAccumulation(judged);
    judged.accumulation = said ?? sure?.accumulation ?? defaultAccumulation(measure);
    if (sure?.clue === 'cumulativeName')
      draft.place.warn('accumulation_guessed', 'Its name says that its figures are totals so far, so it is "latest".');
    if (sure?.clue === 'cumulativeActuals' && mixesTotalsAndSteps(judged)) {
      assumed.add(judged);
      draft.place.warn(
        'targets_taken_as_totals',
        'Its actuals are totals so far, so its targets were taken as totals too. If each is for its own period alone, replace them with totals so far.',
      );
    }
    if (said || measure !== 'number' || !mattersFor(judged)) continue;
    guessed.push(judged);
    const doubt = sure ? undefined : doubtOn(judged);
    if (doubt) doubts.set(judged, doubt);
  }
  const seemsLevel = (judged: Judged): boolean => SEEN[doubts.get(judged) ?? 'rising'][0] === 'latest';
  // Where most of a table's series are levels, those that only rise probably are too.
  const series = all.filter(
    (judged) => mattersFor(judged) && !['rising', 'like-baseline'].includes(doubts.get(judged) ?? ''),
  );
  const levels = series.filter((judged) => judged.accumulation === 'latest' || seemsLevel(judged));
  const areLevels =
    levels.filter(({ measure }) => measure === 'number').length >= 2 && levels.length >= 0.8 * series.length;
  if (areLevels)
    for (const judged of guessed.filter(({ accumulation }) => accumulation === 'sum'))
      if (doubts.get(judged) !== 'near-target' && !seemsLevel(judged) && !sureAccumulation(judged))
        doubts.set(judged, 'among-levels');

  for (const [clue, [first, words]] of Object.entries(SEEN)) {
    const doubted = [...doubts.keys()].filter((judged) => doubts.get(judged) === clue);
    const verdicts = context.questions.askOfAll(
      open(
        'accumulation',
        clue,
        'totals',
        choicesOf(ACCUMULATIONS, first),
        (examples) => `The figures of ${examples} ${words}. Is each the total so far, or what was added in its period?`,
      ),
      doubted.map((judged) =>
        instanceOf(judged, judged.targets.length > 1 && clue !== 'near-target' ? judged.targets : judged.actuals),
      ),
    );
    for (const [judged, { value, isAssumed }] of verdicts) {
      judged.accumulation = value as Accumulation;
      if (isAssumed) assumed.add(judged);
      else guessed.splice(guessed.indexOf(judged), 1);
    }
  }
  for (const judged of all)
    setOn(
      judged,
      'accumulation',
      judged.accumulation,
      statedKind(judged.draft).accumulation ?? defaultAccumulation(judged.measure),
      assumed.has(judged),
    );
  const summed = guessed.filter(({ accumulation }) => accumulation === 'sum').length;
  if (guessed.length > 0)
    context.warnings
      .at('The file')
      .warn(
        'accumulation_assumed',
        `The sheet does not say how figures add up over time. Rates, scores, milestones and totals so far were taken as levels (${guessed.length - summed}), and other numbers were added up (${summed}). An Accumulation column, or the accumulation option, overrides this.`,
      );
}

export const DIRECTION_DOUBTS = {
  ceiling: ['decrease', (examples: string) => `The targets of ${examples} are upper limits. Is lower better?`],
  harm: ['decrease', (examples: string) => `${examples}: this seems to count something unwanted. Is lower better?`],
  falling: [
    'increase',
    (examples: string) => `The targets of ${examples} fall, but stay above the baseline. Is lower better?`,
  ],
  'below-baseline': [
    'increase',
    (examples: string) => `The target is below the baseline for ${examples}. Is lower better?`,
  ],
  'low-target': [
    'increase',
    (examples: string) =>
      `The targets of ${examples} are low percentages, and the actuals are above them. Is lower better?`,
  ],
} as const;

function settleDirections(all: Judged[], { questions }: Proposing): void {
  const unsaid = all.filter(({ draft }) => !(draft.settings?.direction ?? statedKind(draft).direction));
  const findings = new Map(unsaid.map((judged) => [judged, judgeDirection(judged, judged.accumulation)]));
  for (const [judged, { direction, doubt }] of findings) {
    if (!doubt) setOn(judged, 'direction', direction, 'increase');
    if (!doubt && direction === 'decrease')
      judged.draft.place.warn(
        'direction_assumed',
        'Its targets lead downwards, so lower was taken to be better. A Direction column settles that.',
      );
  }
  for (const [clue, [first, ask]] of Object.entries(DIRECTION_DOUBTS)) {
    const verdicts = questions.askOfAll(
      open(
        'direction',
        clue,
        'direction',
        choicesOf({ decrease: 'Lower is better', increase: 'Higher is better' }, first),
        ask,
      ),
      unsaid
        .filter((judged) => findings.get(judged)?.doubt === clue)
        .map((judged) => instanceOf(judged, judged.baseline === undefined ? [] : [`baseline ${judged.baseline}`])),
    );
    for (const [judged, { value, isAssumed }] of verdicts)
      setOn(judged, 'direction', value as Direction, 'increase', isAssumed);
  }
}

export function proposeKinds(series: Series[], mapping: Mapping, context: Proposing): Judged[] {
  const seen = new Map<string, number>();
  const all = series.map((own): Judged => {
    const digest = digestOf(own.draft.name);
    const count = seen.set(digest, (seen.get(digest) ?? 0) + 1).get(digest);
    return {
      ...own,
      key: count === 1 ? digest : `${digest}-${String(count)}`,
      measure: 'number',
      accumulation: 'sum',
      direction: 'increase',
    };
  });
  settleMeasures(all, context);
  settleAccumulations(all, context);
  settleDirections(all, context);
  const { options, today } = context;
  if (options.accumulation && addsOverTime(options.accumulation))
    for (const judged of all.filter(({ measure }) => measure === 'number'))
      refuseToAddAcross(
        crossingIn(placeInTime(judged.figures, { ...mapping, ...judged, today }).periods),
        options,
        judged.draft.place.where,
      );
  return all;
}

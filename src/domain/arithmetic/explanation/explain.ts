import { roundPercent } from '../../exact.js';
import { isRate } from '../../indicator-kind.js';
import { type Comparison, shownComparedTarget } from '../achievement.js';
import type { Report, TargetPeriod } from '../figures.js';
import { FLAG_MEANINGS } from '../flags.js';
import { type IndicatorProgress, toDateHorizon } from '../indicator-progress.js';
import { comparedPeriods } from '../like-with-like.js';
import type { Measured, Standings, Working } from '../standings.js';
import { type Actual, shownValue } from '../tally.js';
import { periodsBehindTarget, sourcesOfTarget } from '../targets.js';
import type { Horizon } from '../timeline.js';
import { countedAt, type Reason, reasonsAt } from './reasons.js';
import {
  baselineSentence,
  fromEntries,
  fromOperands,
  fromTargets,
  inDigits,
  listOf,
  nameOf,
  percentSentence,
  ruleSentence,
  statusSentence,
} from './sentences.js';

/** What a step is about. Most are the path of its figure in progress. */
export const STEP_SUBJECTS = [
  'rule',
  'overall.actual',
  'overall.target',
  'overall.percent',
  'toDate.actual',
  'toDate.target',
  'toDate.compared.actual',
  'toDate.compared.target',
  'toDate.percent',
  'toDate.fromBaseline',
  'flag',
  'status',
] as const;

export interface Step {
  about: (typeof STEP_SUBJECTS)[number];
  text: string;
  figure: number | null;
}

export interface Operand {
  id: string;
  name: string;
  actual: number | null;
}

/** The working of one indicator. It is read from the same progress and selections that every route shows. */
export class Explanation<Period extends TargetPeriod> {
  readonly progress: IndicatorProgress<Period>;
  /** The figure whose entries are listed: the one that the status rests on, if there is a target to date. */
  readonly basis: 'toDate.compared.actual' | 'overall.actual';
  private readonly working: Working<Period>;
  private readonly overall: Horizon;
  private readonly horizon: Horizon;
  private readonly compared: Period[];

  constructor(
    private readonly standings: Standings<Period>,
    private readonly indicator: Measured<Period>,
  ) {
    this.progress = standings.progress(indicator);
    this.working = standings.workingOf(indicator);
    const { ended, asOf } = this.working.schedule;
    const lastEnded = this.progress.toDate.target && ended.at(-1);
    const isSum = indicator.accumulation === 'sum';
    this.compared = isSum ? comparedPeriods(indicator, standings.recordOf(indicator), ended) : [];
    this.basis = lastEnded ? 'toDate.compared.actual' : 'overall.actual';
    this.overall = { kind: 'day', day: asOf };
    if (!lastEnded) this.horizon = this.overall;
    else this.horizon = isSum ? { kind: 'periods', periods: this.compared } : toDateHorizon(indicator, lastEnded);
  }

  /** What became of each approved report up to `asOf`. It counted if it has no reason. */
  fates(): Map<Report, { reason: Reason | null; inOverall: boolean }> {
    const { indicator, working } = this;
    if (indicator.formula) return new Map();
    const reasons = reasonsAt(indicator, working, this.horizon);
    const inOverall = new Set(countedAt(indicator, working, this.overall));
    return new Map(
      working.entries.map((entry) => [
        entry.report,
        { reason: reasons.get(entry) ?? null, inOverall: inOverall.has(entry) },
      ]),
    );
  }

  operands(horizon = this.horizon): Operand[] {
    return this.standings.operandsOf(this.indicator).map((operand) => ({
      id: operand.id,
      name: operand.name,
      actual: shownValue(operand.measure, this.standings.workingOf(operand).timeline(horizon)),
    }));
  }

  steps(): Step[] {
    const { indicator, progress } = this;
    const { status, toDate, flags } = progress;
    return [
      { about: 'rule', text: ruleSentence(indicator, indicator.formula !== null), figure: null },
      ...(indicator.measure === 'qualitative' ? [] : [...this.overallSteps(), ...this.toDateSteps()]),
      ...flags.map((flag): Step => ({ about: 'flag', text: FLAG_MEANINGS[flag], figure: null })),
      {
        about: 'status',
        text: statusSentence(status, toDate, indicator.tolerance),
        figure: roundPercent(toDate.fromBaseline ?? toDate.percent),
      },
    ];
  }

  private overallSteps(): Step[] {
    const { periods, asOf } = this.working.schedule;
    const { overall } = this.progress;
    return [
      this.actualStep('overall.actual', `On ${asOf}`, this.overall, overall.actual),
      this.targetStep('overall.target', 'Over all periods', periods, overall),
      ...this.percentSteps('overall.percent', overall),
    ];
  }

  private toDateSteps(): Step[] {
    const { indicator } = this;
    const { ended } = this.working.schedule;
    const { toDate } = this.progress;
    const lastEnded = ended.at(-1);
    if (!lastEnded) return [];
    const when = `At the end of the last period that has ended, ${nameOf(lastEnded)},`;
    return [
      this.actualStep('toDate.actual', when, toDateHorizon(indicator, lastEnded), toDate.actual),
      this.targetStep('toDate.target', 'Over the periods that have ended', ended, toDate),
      ...(this.horizon.kind === 'periods' ? this.comparedSteps() : []),
      ...this.percentSteps('toDate.percent', toDate),
    ];
  }

  private comparedSteps(): Step[] {
    const { indicator, compared: periods } = this;
    const { toDate } = this.progress;
    const { target, actual } = toDate.compared;
    const rule =
      indicator.direction === 'increase'
        ? 'have a target'
        : 'have a target, and are fully reported or already over it,';
    const which = `Only the ended periods that ${rule} are compared: ${listOf(periods.map(nameOf)) || 'none'}.`;
    const figure = shownComparedTarget(indicator.measure, toDate);
    const pooling = actual.fraction ? 'weighted by their denominators' : 'averaged';
    const working =
      isRate(indicator.measure) && periods.length > 1
        ? `${inDigits(figure)}: the targets of those with a figure, among ${listOf(periods.map((period) => inDigits(period.target)))}, ${pooling}`
        : fromTargets(
            periods.flatMap((period) => sourcesOfTarget(indicator, this.working.schedule, period)),
            target,
          );
    return [
      this.actualStep('toDate.compared.actual', `${which} In them`, this.horizon, actual),
      ...(target ? [{ about: 'toDate.compared.target' as const, text: `Their target is ${working}.`, figure }] : []),
    ];
  }

  private actualStep(about: Step['about'], opening: string, horizon: Horizon, actual: Actual): Step {
    const { indicator } = this;
    const working = indicator.formula
      ? fromOperands(indicator, indicator.formula.operation, this.operands(horizon), actual)
      : fromEntries(indicator, countedAt(indicator, this.working, horizon), actual);
    return { about, text: `${opening} the actual is ${working}.`, figure: shownValue(indicator.measure, actual) };
  }

  private targetStep(about: Step['about'], opening: string, periods: readonly Period[], { target }: Comparison): Step {
    const text = `${opening} the target is ${fromTargets(periodsBehindTarget(this.indicator, periods), target)}.`;
    return { about, text, figure: target?.toNumber() ?? null };
  }

  private percentSteps(about: Step['about'], comparison: Comparison): Step[] {
    const { indicator } = this;
    const { compared, percent, fromBaseline } = comparison;
    if (!compared.target || !compared.actual.value) return [];
    const target = inDigits(shownComparedTarget(indicator.measure, comparison));
    const actual = inDigits(shownValue(indicator.measure, compared.actual));
    const steps: Step[] = [
      { about, text: percentSentence(indicator, target, actual, percent), figure: roundPercent(percent) },
    ];
    if (fromBaseline && about === 'toDate.percent') {
      const text = baselineSentence(indicator, target, actual, fromBaseline);
      steps.push({ about: 'toDate.fromBaseline', text, figure: roundPercent(fromBaseline) });
    }
    return steps;
  }
}

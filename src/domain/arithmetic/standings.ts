import type { Day } from '../days.js';
import type { Formula } from '../formula.js';
import type { AchievementRules } from './achievement.js';
import { actualsByCategory, type BreakdownBy, type CategoryActuals } from './breakdown.js';
import { formulaTimeline } from './formula-timeline.js';
import { indicatorProgress, type IndicatorProgress } from './indicator-progress.js';
import { Schedule, type TargetPeriod } from './schedule.js';
import { countingEntries, type Report, reportedBy, type Timeline, timelineOf } from './timeline.js';

export interface Measured<Period extends TargetPeriod = TargetPeriod> extends AchievementRules {
  id: string;
  formula: Formula | null;
  tolerance: number;
  periods: readonly Period[];
  /** Its approved entries, in order of creation. */
  reports: readonly Report[];
}

/** How some indicators stand on one day. They must include the operands of their formulas. */
export class Standings<Period extends TargetPeriod> {
  private readonly byId: Map<string, Measured<Period>>;
  private readonly operandIds: Set<string>;
  /** Only those that a formula will ask for again. */
  private readonly timelines = new Map<string, Timeline>();

  constructor(
    indicators: readonly Measured<Period>[],
    readonly asOf: Day,
  ) {
    this.byId = new Map(indicators.map((indicator) => [indicator.id, indicator]));
    this.operandIds = new Set(indicators.flatMap(({ formula }) => formula?.indicatorIds ?? []));
  }

  progress(indicator: Measured<Period>): IndicatorProgress<Period> {
    const { periods, tolerance } = indicator;
    const reports = this.reportsOf(indicator);
    return indicatorProgress({
      indicator,
      tolerance,
      reports,
      schedule: new Schedule(periods, this.asOf),
      timeline: this.timelineOf(indicator, reports),
    });
  }

  /** A formula has no entries to split, so all of it is unspecified. */
  byCategory(indicator: Measured<Period>, by: BreakdownBy): CategoryActuals[] {
    const schedule = new Schedule(indicator.periods, this.asOf);
    const categories = actualsByCategory(indicator, schedule, this.reportsOf(indicator), by);
    return indicator.formula
      ? categories.with(-1, { categoryId: null, ...schedule.actualsOn(this.timelineOf(indicator)) })
      : categories;
  }

  private reportsOf({ formula, reports }: Measured<Period>): Report[] {
    return formula ? [] : reportedBy(reports, this.asOf);
  }

  private timelineOf(indicator: Measured<Period>, reports?: Report[]): Timeline {
    const { id, formula, measure } = indicator;
    const timeline =
      this.timelines.get(id) ??
      (formula
        ? formulaTimeline(
            formula.operation,
            formula.indicatorIds.map((operandId) => this.timelineOf(this.operand(operandId))),
          )
        : timelineOf(indicator, countingEntries(measure, reports ?? this.reportsOf(indicator))));
    if (this.operandIds.has(id)) this.timelines.set(id, timeline);
    return timeline;
  }

  private operand(id: string): Measured<Period> {
    const operand = this.byId.get(id);
    if (!operand) throw new Error(`The operand ${id} was not loaded.`);
    return operand;
  }
}

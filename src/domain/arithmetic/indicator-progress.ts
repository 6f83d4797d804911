import { Exact } from '../exact.js';
import {
  type AchievementRules,
  compare,
  type Comparison,
  isBetter,
  judge,
  ratioToTarget,
  scoreOf,
  type Status,
} from './achievement.js';
import { type Schedule, targetOver, type TargetPeriod } from './schedule.js';
import { type Actual, MISSING } from './tally.js';
import type { Report, Timeline } from './timeline.js';

export const FLAGS = ['cannot_pool', 'stale', 'missing_targets', 'direction_doubtful'] as const;

export type ProgressFlag = (typeof FLAGS)[number];

export interface IndicatorProgress<Period> {
  periods: { period: Period; actual: Actual; ratio: [part: Exact, whole: Exact] | null; actualText: string | null }[];
  toDate: Comparison;
  overall: Comparison;
  status: Status;
  flags: ProgressFlag[];
  score: Exact | null;
}

export interface ProgressInput<Period extends TargetPeriod> {
  indicator: AchievementRules;
  schedule: Schedule<Period>;
  /** From `reportedBy`. */
  reports: readonly Report[];
  timeline: Timeline;
  tolerance: number;
}

/** The latest words reported in each period. */
function textsByPeriod<Period extends TargetPeriod>(
  schedule: Schedule<Period>,
  reports: readonly Report[],
): Map<Period, string> {
  return new Map(
    reports.flatMap(({ date, text }) =>
      text ? schedule.periodsOn(date).map((period) => [period, text] as const) : [],
    ),
  );
}

/** How an indicator stands. Everything that shows progress gets it from here. */
export function indicatorProgress<Period extends TargetPeriod>({
  indicator,
  schedule,
  reports,
  timeline,
  tolerance,
}: ProgressInput<Period>): IndicatorProgress<Period> {
  const { measure, direction, baseline } = indicator;
  const isQualitative = measure === 'qualitative';
  const actuals = schedule.actualsOn(timeline);
  const texts = textsByPeriod(schedule, reports);
  const toDate = compare(indicator, targetOver(indicator, schedule.ended), actuals.toDate);
  const overall = compare(indicator, targetOver(indicator, schedule.periods), actuals.overall);
  const lastEnded = schedule.ended.at(-1);
  const status = isQualitative ? 'not_measured' : lastEnded ? judge(direction, toDate, tolerance) : 'not_due';

  const raised: Record<ProgressFlag, boolean> = {
    cannot_pool: [...actuals.periods, actuals.toDate, actuals.overall].some(({ cannotPool }) => cannotPool),
    stale: lastEnded !== undefined && !(isQualitative ? texts : actuals.reported).has(lastEnded),
    missing_targets: schedule.ended.some(({ target, targetText }) => target === null && !(isQualitative && targetText)),
    direction_doubtful:
      baseline !== null && overall.target !== null && isBetter(direction, new Exact(baseline), overall.target),
  };
  return {
    periods: schedule.periods.map((period, index) => {
      const actual = actuals.periods[index] ?? MISSING;
      const ratio = ratioToTarget(direction, period.target === null ? null : new Exact(period.target), actual.value);
      return { period, actual, ratio, actualText: texts.get(period) ?? null };
    }),
    toDate,
    overall,
    status,
    flags: FLAGS.filter((flag) => raised[flag]),
    score: scoreOf(status, toDate),
  };
}

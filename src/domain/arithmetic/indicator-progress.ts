import type { Day } from '../days.js';
import { Exact } from '../exact.js';
import { addsOverTime } from '../indicator-kind.js';
import {
  type AchievementRules,
  compare,
  type Comparison,
  isBetter,
  ratioToTarget,
  scoreOf,
  type Status,
  statusOf,
} from './achievement.js';
import type { TargetPeriod } from './figures.js';
import { FLAGS, type ProgressFlag } from './flags.js';
import { comparedSums, figuresSince } from './like-with-like.js';
import type { ReportingRecord } from './reporting-record.js';
import { type Actual, type Doubt, hasFigures, MISSING } from './tally.js';
import { lacksTarget, targetOver, targetsDisagree } from './targets.js';
import type { Horizon } from './timeline.js';

export interface ProgressRules extends AchievementRules {
  tolerance: number;
  /** The words of a formula's operands are not its own. */
  formula?: object | null;
  /** The end of the first closed period that was judged by another baseline, direction or tolerance. */
  restatedSince?: Day | null;
  /** It rests on an import's guess. */
  unconfirmed?: boolean;
}

export interface IndicatorProgress<Period> {
  periods: {
    period: Period;
    actual: Actual;
    ratio: [part: Exact, whole: Exact] | null;
    actualText: string | null;
    isNil: boolean;
  }[];
  toDate: Comparison;
  overall: Comparison;
  /** Only where a first day was asked for. */
  range?: Comparison;
  status: Status;
  flags: ProgressFlag[];
  score: Exact | null;
  /** The end of the oldest period that still waits for a report. */
  overdueSince: Day | null;
}

/** For `sum` it takes in every entry so far, since what is held against the target is chosen apart. */
export const toDateHorizon = ({ accumulation }: AchievementRules, lastEnded: TargetPeriod): Horizon =>
  accumulation === 'sum' ? { kind: 'day', day: lastEnded.end } : { kind: 'end', period: lastEnded };

/** Whether something was reported that the status does not rest on. */
export function hasUncomparedActuals({ target, actual, compared }: Comparison): boolean {
  const sizeOf = ({ value, fraction }: Actual): Exact => fraction?.denominator ?? value ?? new Exact(0);
  if ((target ?? compared.target) === null || actual === compared.actual) return false;
  return hasFigures(actual) !== hasFigures(compared.actual) || !sizeOf(actual).eq(sizeOf(compared.actual));
}

function flagsOf<Period extends TargetPeriod>(
  rules: ProgressRules,
  record: ReportingRecord<Period>,
  { toDate, overall, range }: Pick<IndicatorProgress<Period>, 'toDate' | 'overall' | 'range'>,
  from: Day | undefined,
): ProgressFlag[] {
  const { accumulation, direction, baseline, restatedSince } = rules;
  const { schedule } = record;
  const { ended, asOf } = schedule;
  const lastEnded = ended.at(-1);
  const doubts = new Set<Doubt>();
  for (const actual of [
    ...record.actuals.values(),
    toDate.actual,
    toDate.compared.actual,
    overall.actual,
    range?.actual ?? MISSING,
  ])
    for (const doubt of actual.doubts) doubts.add(doubt);
  const isStale = lastEnded !== undefined && !record.hasEntry(lastEnded) && !record.isCoveredByTotal(lastEnded);
  // A level that a report with no figure has left standing.
  if (
    accumulation === 'latest' &&
    lastEnded &&
    record.hasEntry(lastEnded) &&
    !record.actuals.has(lastEnded) &&
    toDate.actual.value
  )
    doubts.add('carried_forward');

  const raised: Partial<Record<ProgressFlag, boolean>> = {
    stale: isStale,
    missing_targets: ended.some((period) => lacksTarget(rules, schedule, period)),
    direction_doubtful:
      baseline !== null && overall.target !== null && isBetter(direction, new Exact(baseline), overall.target),
    uncompared_actuals: hasUncomparedActuals(toDate) || (from !== undefined && record.hasTotalAcross(from)),
    missing_reports:
      (addsOverTime(accumulation) || Boolean(rules.formula)) &&
      ended.some((period) => record.hasReport(period)) &&
      ended.some((period) => !record.hasReport(period) && !record.isCoveredByTotal(period)),
    targets_disagree: targetsDisagree(rules, schedule),
    restated: restatedSince != null && restatedSince <= asOf,
    unconfirmed: rules.unconfirmed === true,
  };
  return FLAGS.filter((flag) => raised[flag] ?? doubts.has(flag as Doubt));
}

/** How an indicator, or one category or site of it, stands. Everything that shows progress gets it from here. */
export function indicatorProgress<Period extends TargetPeriod>(
  rules: ProgressRules,
  record: ReportingRecord<Period>,
  from?: Day,
): IndicatorProgress<Period> {
  const { schedule, timeline } = record;
  const { periods, ended, asOf } = schedule;
  const lastEnded = ended.at(-1);
  const soFar = {
    target: targetOver(rules, ended),
    actual: lastEnded ? timeline(toDateHorizon(rules, lastEnded)) : MISSING,
  };
  const toDate = compare(rules, soFar, rules.accumulation === 'sum' ? comparedSums(rules, record, ended) : soFar);
  const overall = compare(rules, { target: targetOver(rules, periods), actual: timeline({ kind: 'day', day: asOf }) });
  const range = from === undefined ? undefined : compare(rules, ...figuresSince(rules, record, from));
  const status = statusOf(rules, lastEnded !== undefined, toDate, rules.tolerance);
  return {
    periods: periods.map((period) => {
      const actual = record.actualOf(period);
      const ratio = ratioToTarget(
        rules.direction,
        period.target === null ? null : new Exact(period.target),
        actual.value,
      );
      return {
        period,
        actual,
        ratio,
        actualText: (!rules.formula && record.texts.get(period)) || null,
        isNil: !rules.formula && record.isNil(period),
      };
    }),
    toDate,
    overall,
    range,
    status,
    flags: flagsOf(rules, record, { toDate, overall, range }, from),
    score: scoreOf(status, toDate),
    overdueSince: record.firstOverdue()?.end ?? null,
  };
}

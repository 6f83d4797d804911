import type { ActivityStatus } from '../domain/activity-status.js';
import type { Status } from '../domain/arithmetic/achievement.js';
import type { ProgressFlag } from '../domain/arithmetic/flags.js';
import type { Day, DayRange } from '../domain/days.js';
import type { IndicatorKind } from '../domain/indicator-kind.js';

// What the writers are told of a logframe. Its figures are already worked out, so no writer computes one.

export interface PairView {
  target: number | null;
  actual: number | null;
}

export interface ComparisonView extends PairView {
  percent: number | null;
  /** What `percent` comes from, if it is given. */
  compared?: PairView;
}

export interface PeriodView extends DayRange, ComparisonView {
  id: string;
  label: string | null;
  originalTarget: number | null;
  targetText: string | null;
  actualText: string | null;
}

interface Titled {
  id: string;
  code: string | null;
  name: string;
}

export interface IndicatorView extends Titled, IndicatorKind {
  resultId: string;
  unit: string | null;
  baseline: number | null;
  status: Status;
  flags: ProgressFlag[];
  toDate: ComparisonView & { fromBaseline: number | null };
  overall: ComparisonView;
  range?: ComparisonView;
  periods: PeriodView[];
}

export interface ProgressView {
  asOf: Day;
  /** The first day of each `range`. */
  from?: Day;
  results: (Titled & { level: string; score: number | null; contribution: number | null })[];
  indicators: IndicatorView[];
}

export interface CategoryView {
  name: string;
  unspecified: boolean;
  status: Status;
  periods: (DayRange & PairView)[];
  toDate: ComparisonView;
  overall: ComparisonView;
  range?: ComparisonView;
}

export interface BreakdownView {
  dimension: string;
  /** One person may be in several of its categories. */
  overlapping: boolean;
  categories: CategoryView[];
}

export interface AmountsView {
  planned: string;
  spent: string;
  remaining: string;
  percentSpent: number | null;
}

export interface ActivityView {
  id: string;
  status: ActivityStatus;
  percentComplete: number | null;
}

export interface MilestoneView {
  activityId: string;
  name: string;
  dueOn: Day;
  completedOn: Day | null;
}

export interface FiguresView {
  progress: ProgressView;
  /** The periods whose only report is that there was nothing to count. */
  nilPeriodIds: ReadonlySet<string>;
}

export interface LogframeView extends FiguresView {
  organisation: { name: string; iatiIdentifier: string | null; iatiType: string | null };
  project: { name: string; start: Day | null; end: Day | null };
  logframe: { name: string; currency: string; levels: string[]; createdAt: Date };
  /** By the id of the indicator, for each dimension that its entries or targets use. */
  breakdowns: Map<string, BreakdownView[]>;
  budget: AmountsView & { asOf: Day; currency: string; byLine: (AmountsView & { budgetLineId: string | null })[] };
  activities: ActivityView[];
  milestones: MilestoneView[];
}

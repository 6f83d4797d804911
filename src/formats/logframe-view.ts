import type { ActivityStatus } from '../domain/activity-status.js';
import type { Status } from '../domain/arithmetic/achievement.js';
import type { Day, DayRange } from '../domain/days.js';
import type { IndicatorKind } from '../domain/indicator-kind.js';

// What the writers are told of a logframe. Its figures are already worked out, so no writer computes one.

interface Actual {
  actual: number | null;
}

interface Comparison extends Actual {
  target: number | null;
  percent: number | null;
}

export interface PeriodView extends DayRange, Comparison {
  label: string | null;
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
  toDate: Comparison & { fromBaseline: number | null };
  overall: Comparison;
  periods: PeriodView[];
}

export interface ProgressView {
  asOf: Day;
  results: (Titled & { level: string; score: number | null; contribution: number | null })[];
  indicators: IndicatorView[];
}

export interface CategoryView {
  name: string;
  unspecified: boolean;
  periods: (DayRange & Actual)[];
  toDate: Actual;
  overall: Actual;
}

export interface BreakdownView {
  dimension: string;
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

export interface LogframeView {
  organisation: { name: string; iatiIdentifier: string | null; iatiType: string | null };
  project: { name: string; start: Day | null; end: Day | null };
  logframe: { name: string; currency: string; levels: string[]; createdAt: Date };
  progress: ProgressView;
  /** By the id of the indicator, for each dimension that its entries use. */
  breakdowns: Map<string, BreakdownView[]>;
  budget: AmountsView & { asOf: Day; currency: string; byLine: (AmountsView & { budgetLineId: string | null })[] };
  activities: ActivityView[];
  milestones: MilestoneView[];
}

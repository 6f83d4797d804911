import type { DateOrder } from './dates.js';
import type { Day, DayRange } from './days.js';
import type { Accumulation, IndicatorKind } from './indicator-kind.js';
import type { DecimalMark } from './numbers.js';
import type { Warning } from './warnings.js';

// What a file says, in Plumbline's terms and with nothing left to interpret. Every reader produces these.

export const DEFAULT_LEVELS = ['impact', 'outcome', 'output'];

export interface PlannedPart {
  categories: [dimension: string, category: string][];
  value: number;
}

export interface PlannedEntry {
  /** Tells it from the indicator's other entries, and stays the same when its figures are corrected. */
  key: string;
  /** What it reports on. */
  period: DayRange;
  date: Day;
  /** The file gave no date, so `date` is the day of this import. */
  isDatedToday: boolean;
  value: number | null;
  text: string | null;
  site: string | null;
  comment: string | null;
  breakdown: PlannedPart[];
}

export interface PlannedPeriod extends DayRange {
  target: number | null;
  targetText: string | null;
}

export interface Titled {
  name: string;
  /** Rich text. */
  description: string | null;
}

export interface PlannedIndicator extends Titled, IndicatorKind {
  code: string | null;
  unit: string | null;
  baseline: number | null;
  baselineText: string | null;
  baselineDate: Day | null;
  periods: PlannedPeriod[];
  entries: PlannedEntry[];
}

export interface PlannedResult extends Titled {
  code: string | null;
  level: string;
  indicators: PlannedIndicator[];
}

export interface PlannedBudgetLine {
  name: string;
  amount: string;
  currency: string;
  start: Day | null;
  end: Day | null;
}

export interface PlannedExpense {
  date: Day;
  amount: string;
  currency: string;
  reference: string | null;
  description: string | null;
}

/** A project with its one logframe. */
export interface PlannedProject extends Titled {
  iatiIdentifier: string;
  lastUpdated: Day | null;
  start: Day | null;
  end: Day | null;
  currency: string;
  levels: string[];
  results: PlannedResult[];
  budgetLines: PlannedBudgetLine[];
  expenses: PlannedExpense[];
}

export interface Plan {
  projects: PlannedProject[];
  warnings: Warning[];
}

export interface ReadOptions {
  language?: string;
  decimalMark?: DecimalMark;
  dateOrder?: DateOrder;
  /** For indicators that measure a number. */
  accumulation?: Accumulation;
}

export interface PlanCounts {
  projects: number;
  results: number;
  indicators: number;
  periods: number;
  entries: number;
  budgetLines: number;
  expenses: number;
}

export function countPlan(projects: readonly PlannedProject[]): PlanCounts {
  const results = projects.flatMap((project) => project.results);
  const indicators = results.flatMap((result) => result.indicators);
  return {
    projects: projects.length,
    results: results.length,
    indicators: indicators.length,
    periods: indicators.reduce((total, { periods }) => total + periods.length, 0),
    entries: indicators.reduce((total, { entries }) => total + entries.length, 0),
    budgetLines: projects.reduce((total, { budgetLines }) => total + budgetLines.length, 0),
    expenses: projects.reduce((total, { expenses }) => total + expenses.length, 0),
  };
}

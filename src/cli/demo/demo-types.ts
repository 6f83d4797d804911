import type { ActivityStatus } from '../../domain/activity-status.js';
import type { CreateIndicatorDto } from '../../modules/planning/indicators/indicator.dto.js';
import type { CreateAssumptionDto } from '../../modules/planning/notes/assumptions/assumption.dto.js';
import type { CreateLearningNoteDto } from '../../modules/planning/notes/learning-notes/learning-note.dto.js';
import type { CreateResultDto } from '../../modules/planning/results/result.dto.js';

/** One quarter's report: a value, a fraction, words, one value for each site, or nothing. */
export type DemoActual = number | string | [numerator: number, denominator: number] | Record<string, number> | null;

export interface DemoIndicator extends Omit<CreateIndicatorDto, 'resultId'> {
  frequency: 'quarterly' | 'yearly';
  /** By period. The last one given goes for the rest. */
  targets: (number | string)[];
  /** A target for each year, beside those of its quarters. */
  yearlyTarget?: number;
  /** By quarter. */
  actuals: DemoActual[];
  /** Report each value by sex, with this share of women, and count it as people trained in the portfolio. */
  women?: number;
  /** The share of each target that is set for women. */
  womenPlanned?: number;
  /** Makes it the ratio of two earlier indicators, by name. */
  ratioOf?: [string, string];
}

export interface DemoActivity {
  name: string;
  quarters: [first: number, last: number];
  category: string;
  budget: number;
  spentShare: number;
  milestone: [name: string, quarter: number, isReached: boolean];
  status: ActivityStatus;
  percentComplete: number;
}

export interface DemoResult extends Pick<CreateResultDto, 'code' | 'name' | 'weight'> {
  indicators?: DemoIndicator[];
  activities?: DemoActivity[];
  assumption?: Omit<CreateAssumptionDto, 'resultId'>;
  lesson?: Omit<CreateLearningNoteDto, 'resultId'>;
  children?: DemoResult[];
}

export interface DemoProject {
  name: string;
  description: string;
  program: string;
  currency: string;
  impact: DemoResult;
}

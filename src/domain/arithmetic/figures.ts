import type { Day, DayRange } from '../days.js';

/** What an entry, or a part of one, reports. Only a percentage or an average has a numerator and a denominator. */
export interface Figures {
  value?: number | null;
  numerator?: number | null;
  denominator?: number | null;
}

/** The share of an entry, or of a target, that falls in one category of each of some dimensions. */
export interface Part extends Figures {
  categoryIds: string[];
}

/** An approved entry, as far as the arithmetic needs it. */
export interface Report extends Figures {
  date: Day;
  site?: string | null;
  text?: string | null;
  breakdown?: Part[] | null;
  /** There was nothing to count. */
  nil?: boolean | null;
  /** The period that it names, of which it is the figure as a whole. */
  periodId?: string | null;
  createdBy?: string | null;
}

export interface TargetPeriod extends DayRange {
  id?: string;
  label?: string | null;
  target: number | null;
  targetText?: string | null;
  targetBreakdown?: Part[] | null;
}

/** The dimensions that some categories belong to, in a fixed order. */
export type DimensionsOf = (categoryIds: readonly string[]) => string[];

/** Parts that name the same dimensions split the same total, each group in its own way. */
export const splitsOf = <P extends Part>(parts: readonly P[], dimensionsOf: DimensionsOf): P[][] => [
  ...Map.groupBy(parts, ({ categoryIds }) => dimensionsOf(categoryIds).join()).values(),
];

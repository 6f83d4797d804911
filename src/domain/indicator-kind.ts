export const MEASURES = ['number', 'percentage', 'qualitative', 'average'] as const;
export const ACCUMULATIONS = ['sum', 'running', 'latest', 'max'] as const;
export const DIRECTIONS = ['increase', 'decrease'] as const;

export type Measure = (typeof MEASURES)[number];
export type Accumulation = (typeof ACCUMULATIONS)[number];
export type Direction = (typeof DIRECTIONS)[number];

/** What a figure is: a count, or a fraction times `per`. */
export interface Scale {
  measure: Measure;
  per?: number | null;
}

/** What decides how an indicator's figures are worked out. */
export interface IndicatorKind extends Scale {
  accumulation: Accumulation;
  direction: Direction;
}

export const defaultAccumulation = (measure: Measure): Accumulation => (measure === 'number' ? 'sum' : 'latest');

/** Its figures are fractions, which are pooled where numbers would be added. */
export const isRate = (measure: Measure): boolean => measure === 'percentage' || measure === 'average';

/** What a fraction, or a `ratio` formula, is multiplied by. */
export const multiplierOf = ({ measure, per }: Scale): number => per ?? (measure === 'average' ? 1 : 100);

/** Whether entries are added over time, as against each being a level. */
export const addsOverTime = (accumulation: Accumulation): boolean =>
  accumulation === 'sum' || accumulation === 'running';

/** Why a measure cannot have this accumulation, or null. */
export function accumulationFault(measure: Measure, accumulation: Accumulation): string | null {
  if (accumulation === 'max' && measure !== 'number') return 'can be max only for a number';
  if (accumulation === 'running' && isRate(measure))
    return `cannot be running for ${measure === 'average' ? 'an average' : 'a percentage'}`;
  return null;
}

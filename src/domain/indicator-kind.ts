export const MEASURES = ['number', 'percentage', 'qualitative'] as const;
export const ACCUMULATIONS = ['sum', 'running', 'latest'] as const;
export const DIRECTIONS = ['increase', 'decrease'] as const;

export type Measure = (typeof MEASURES)[number];
export type Accumulation = (typeof ACCUMULATIONS)[number];
export type Direction = (typeof DIRECTIONS)[number];

/** What decides how an indicator's figures are worked out. */
export interface IndicatorKind {
  measure: Measure;
  accumulation: Accumulation;
  direction: Direction;
}

export const defaultAccumulation = (measure: Measure): Accumulation => (measure === 'number' ? 'sum' : 'latest');

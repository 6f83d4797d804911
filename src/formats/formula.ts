export const OPERATIONS = ['sum', 'average', 'min', 'max', 'difference', 'ratio'] as const;

export type Operation = (typeof OPERATIONS)[number];

/** How an indicator takes its actual from others of its logframe. */
export interface Formula {
  operation: Operation;
  indicatorIds: string[];
}

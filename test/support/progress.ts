import { quarters } from './workspace.js';

export const actualsOf = ({ periods }: any) => periods.map(({ actual }: any) => actual);

/** An entry at the end of each quarter of 2025, for as many as there are values. */
export const inQuarters = (...values: number[]) =>
  values.map((value, index) => ({ date: quarters(2025)[index]!.end, value }));

import { stringify } from 'csv-stringify/sync';

export type Rows = unknown[][];

/** A table written as lines, with `|` between its cells. */
export const table = (...lines: string[]): Rows => lines.map((line) => line.split('|').map((cell) => cell.trim()));

export const csvOf = (rows: Rows, delimiter = ',', lineEnd = '\n') =>
  stringify(rows, { delimiter, record_delimiter: lineEnd });

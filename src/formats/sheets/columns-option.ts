import { foldName } from '../../domain/text.js';
import { FormatError } from '../format-error.js';
import type { ColumnReport, ReadOptions } from '../plan.js';
import { columnLetters } from './sheet.js';

/** The heading that a column is to be read by: its own, unless the `columns` option names it by letter or heading. */
export function headingFor(
  index: number,
  heading: string,
  { columns = {} }: ReadOptions,
): { heading: string; isChosen: boolean } {
  const chosen = Object.entries(columns).find(
    ([key]) => key === columnLetters(index) || (heading !== '' && foldName(key) === foldName(heading)),
  )?.[1];
  return { heading: chosen ?? heading, isChosen: chosen !== undefined };
}

/** An option that names no column would otherwise be ignored, and the user left to think that it had worked. */
export function checkColumnsOption(reports: readonly ColumnReport[], { columns = {} }: ReadOptions): void {
  const unused = Object.keys(columns).find(
    (key) => !reports.some(({ column, heading }) => key === column || foldName(key) === foldName(heading)),
  );
  if (unused !== undefined)
    throw new FormatError(
      'ambiguous_file',
      `The columns option names "${unused}", which is neither the letter nor the heading of a column.`,
    );
}

import { type DayRange, describeRange } from '../domain/days.js';
import { type Accumulation, addsOverTime } from '../domain/indicator-kind.js';
import { shorten } from '../domain/text.js';
import { FormatError } from './format-error.js';
import type { PlannedProject, ReadOptions } from './plan.js';

// The accumulation option is obeyed for every indicator that measures a number, or else the import fails.

export const optionRefused = (where: string, option: Accumulation, cause: string): FormatError =>
  new FormatError(
    'ambiguous_file',
    `${where}: the accumulation option "${option}" cannot be used, since ${cause}. Correct the file, or import it without the option.`,
  );

export const describeCrossing = (crossing: DayRange[]): string =>
  `periods overlap (${crossing.map(describeRange).join(' and ')}) and neither lies inside the other`;

export function refuseToAddAcross(crossing: DayRange[] | null, { accumulation }: ReadOptions, where: string): void {
  if (crossing && accumulation && addsOverTime(accumulation))
    throw optionRefused(where, accumulation, `its ${describeCrossing(crossing)}`);
}

/** Plumbline's own exports state each accumulation, and their entries were made for it. */
export function refuseToChangeExport(
  { name, results }: Pick<PlannedProject, 'name' | 'results'>,
  { accumulation: option }: ReadOptions,
): void {
  const other = results
    .flatMap(({ indicators }) => indicators)
    .find(({ measure, formula, accumulation }) => measure === 'number' && !formula && accumulation !== option);
  if (option && other)
    throw optionRefused(
      `"${shorten(name, 80)}", indicator "${shorten(other.name, 80)}"`,
      option,
      `Plumbline exported it as "${other.accumulation}"`,
    );
}

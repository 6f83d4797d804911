import { describeRange } from '../../../domain/days.js';
import { NAME_MAX } from '../../../domain/limits.js';
import { quoteAll, shorten, spacedWords } from '../../../domain/text.js';
import { readNumber } from '../../numbers.js';
import type { ColumnReport, ReadOptions } from '../../plan.js';
import type { Place } from '../../warnings.js';
import { headingFor } from '../columns-option.js';
import { columnLetters } from '../sheet.js';
import { turnsTheYear } from './bare-columns.js';
import type { Table } from './find-tables.js';
import { type Column, isDerivedHeading } from './headings.js';
import { textsIn, widthOf } from './name-columns.js';

// Tells the user how the columns were understood.

/** The headings of the columns that hold figures and were not read, unless they are only worked out from others. */
function ignoredFigures(table: Table, columns: Column[], options: ReadOptions): string[] {
  const first = columns.find(({ role }) => role === 'indicator')?.index ?? 0;
  const width = widthOf(table);
  return Array.from({ length: width }, (_, index) => index).flatMap((index) => {
    const heading = table.headings[index] ?? '';
    const isMeant = isDerivedHeading(heading) || headingFor(index, heading, options).isChosen;
    if (index < first || isMeant || columns.some((column) => column.index === index)) return [];
    // Half will do, since the second row of a header that was not understood is among them.
    const readings = textsIn(table, index)
      .map((text) => readNumber(text, null).kind)
      .filter((kind) => kind !== 'missing');
    const numbers = readings.filter((kind) => kind === 'number').length;
    return numbers > 0 && numbers >= readings.length / 2 ? [heading || `column ${columnLetters(index)}`] : [];
  });
}

function describe(column: Column): string {
  if (column.role !== 'figure') return column.level ?? spacedWords(column.role);
  const { kind, field, sex, stage } = column;
  const when = stage.range ? describeRange(stage.range) : stage.label || (stage.isTotal ? 'total' : '');
  return [kind ?? 'target or actual', field !== 'value' && field, sex, column.age, kind !== 'baseline' && when]
    .filter(Boolean)
    .join(', ');
}

export function reportColumns(sheet: string, { headerRow, headings }: Table, columns: Column[]): ColumnReport[] {
  const indexes = new Set([
    ...headings.flatMap((heading, index) => (heading ? [index] : [])),
    ...columns.map(({ index }) => index),
  ]);
  return [...indexes]
    .sort((a, b) => a - b)
    .map((index) => {
      const column = columns.find((candidate) => candidate.index === index);
      return {
        sheet,
        headerRow,
        column: columnLetters(index),
        heading: shorten(headings[index] ?? '', NAME_MAX),
        readAs: column ? describe(column) : null,
      };
    });
}

export function warnOfColumns(table: Table, named: Column[], options: ReadOptions, place: Place): void {
  const figures = named.filter((column) => column.role === 'figure');
  const assumed = figures.flatMap(({ isAssumed, heading }) => (isAssumed ? heading : []));
  if (assumed.length > 0)
    place.warn(
      'actuals_assumed',
      `These columns do not say what they hold, and were taken as actuals: ${quoteAll(assumed)}. The columns option changes that.`,
    );
  const ignored = ignoredFigures(table, named, options);
  if (ignored.length > 0)
    place.warn(
      'columns_ignored',
      `These columns hold figures that were not read: ${quoteAll(ignored)}. The columns option can name them.`,
    );
  if (turnsTheYear(figures))
    place.warn(
      'dates_assumed',
      'January follows December, but both were put in one calendar year. Write the year as 2024/25, and set the yearStartMonth option.',
    );
}

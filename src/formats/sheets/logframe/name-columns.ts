import { foldName } from '../../../domain/text.js';
import { FormatError } from '../../format-error.js';
import { readNumber } from '../../numbers.js';
import type { ReadOptions } from '../../plan.js';
import { headingFor } from '../columns-option.js';
import { columnLetters, filledColumns, plainWords, textOf } from '../sheet.js';
import type { Table } from './find-tables.js';
import { type Column, type Heading, readBareHeading, readHeading, readRowKind } from './headings.js';
import { readBareLevel, readLevelLabel } from './levels.js';
import { readPartLabel } from './part-labels.js';
import { settleFigureColumns } from './settle-figure-columns.js';
import { saysWhen } from './stages.js';

const REPEATABLE: Heading['role'][] = [
  'figure',
  'result',
  'dimensionName',
  'dimensionValue',
  'meansOfVerification',
  'assumptions',
  'code',
  'site',
];

/** What a column holds. Rows of one cell are banners and notes, and do not count. */
export const textsIn = ({ rows }: Table, index: number): string[] =>
  rows
    .slice(0, 500)
    .flatMap((row) =>
      row.cells[index] !== undefined && filledColumns(row).length > 1 ? [textOf(row.cells[index])] : [],
    );

function mostly(table: Table, index: number, test: (text: string) => unknown): boolean {
  const texts = textsIn(table, index);
  return texts.length > 0 && texts.filter(test).length >= 0.75 * texts.length;
}

const SAYS_ACCUMULATION = /^((non|not|no) ?)?(cumul\w*|acumula\w*)$|^(incremental|periodic|annual|level|snapshot)$/;

export const widthOf = ({ rows, headings }: Table): number =>
  rows.slice(0, 500).reduce((widest, { cells }) => Math.max(widest, cells.length), headings.length);

const isNumeric = (text: string): boolean => readNumber(text, null).kind !== 'text';

const ROW_NUMBER = /^(no?|nr|num|#|s\/?n|sr no|s no|item|id)$/;

/** A column with an odd heading, or none, may show what it is by what it holds. */
function byContent(table: Table, index: number, named: Heading | null, indicatorIndex: number): Heading | null {
  // Such a column often says only how figures are to be split: "By sex and age".
  if (named?.role === 'disaggregation')
    return table.rows.some(({ cells }) => readPartLabel(textOf(cells[index]))?.length) ? named : null;
  const isOpen = named === null || ['level', 'measure', 'dimensionValue', 'result'].includes(named.role);
  const words = textsIn(table, index).map(plainWords);
  if (isOpen && words.some((text) => /cumul/.test(text)) && words.every((text) => SAYS_ACCUMULATION.test(text)))
    return { role: 'accumulation' };
  const hasBothKinds = new Set(words.flatMap((text) => readRowKind(text) ?? [])).size > 1;
  const isPlanOrActual = named?.role === 'figure' && !saysWhen(named.stage);
  if (
    (isOpen || isPlanOrActual) &&
    index > indicatorIndex &&
    (hasBothKinds || mostly(table, index, (text) => readRowKind(text) ?? /^sources?$/i.test(text)))
  ) {
    return mostly(table, index, (text) => /^sources?$/i.test(text)) ? named : { role: 'rowKind' };
  }
  if (named?.role === 'result' && index > indicatorIndex && mostly(table, index, isNumeric)) {
    return { role: 'figure', kind: 'actual', stage: { label: '' }, field: 'value', sex: null };
  }
  const heading = table.headings[index] ?? '';
  if (!named && index > indicatorIndex && readBareHeading(heading) && mostly(table, index, isNumeric))
    return readBareHeading(heading);
  // Numbers such as 1.1.2 are codes. A plain count of the rows is not.
  const hasOwnCodes = table.headings.some((other) => readHeading(other)?.role === 'code');
  if (
    !named &&
    !hasOwnCodes &&
    ROW_NUMBER.test(plainWords(heading)) &&
    mostly(table, index, (text) => /^\S{0,6}\d(\.\d+|[a-z])+\.?$/i.test(text))
  )
    return { role: 'code' };
  if (!isOpen || (named?.role === 'result' && named.level)) return named;
  if (mostly(table, index, readBareLevel) && named?.role !== 'measure') return { role: 'level' };
  if (
    named?.role !== 'measure' &&
    index < indicatorIndex &&
    mostly(table, index, (text) => readLevelLabel(text)?.isMarked)
  )
    return { role: 'result' };
  return named;
}

/** Says what each column of a table holds. Those that are ignored are left out. */
export function nameColumns(table: Table, options: ReadOptions): Column[] {
  const read = Array.from({ length: widthOf(table) }, (_, index) => {
    const { heading, isChosen } = headingFor(index, table.headings[index] ?? '', options);
    const named = readHeading(heading, options);
    if (isChosen && !named && foldName(heading) !== 'ignore') {
      throw new FormatError(
        'ambiguous_file',
        `The columns option says to read ${columnLetters(index)} as "${heading}", which is no heading that is known. Try one like "Indicator" or "2025 Target", or "ignore".`,
      );
    }
    return { index, heading: table.headings[index] ?? '', named, isChosen };
  });
  const indicator =
    read.find(({ named }) => named?.role === 'indicator') ?? read.find(({ named }) => named?.role === 'definition');
  if (!indicator) return [];

  const seen = new Set<string>();
  const columns = read.flatMap(({ index, heading, named, isChosen }): Column[] => {
    const meaning =
      index === indicator.index
        ? { ...named, role: 'indicator' as const }
        : isChosen
          ? named
          : byContent(table, index, named, indicator.index);
    // What stands to the right of the indicators describes them, and is not the result that they are under.
    const isAbout =
      meaning?.role === 'result' &&
      !isChosen &&
      index > indicator.index &&
      read.some((other) => other.named?.role === 'result' && other.index < indicator.index);
    if (!meaning || isAbout || (seen.has(meaning.role) && !REPEATABLE.includes(meaning.role))) return [];
    seen.add(meaning.role);
    return [{ ...meaning, index, heading }];
  });
  const figures = columns.filter((column) => column.role === 'figure');
  const redundant = settleFigureColumns(figures, seen.has('rowKind'));
  // A column of months says more than one of quarters beside it.
  return columns
    .filter((column) => !redundant.has(column) && !(column.role === 'period' && seen.has('month')))
    .map((column) => (column.role === 'month' ? { ...column, role: 'period' } : column));
}

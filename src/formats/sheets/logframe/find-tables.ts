import { collapseSpaces, foldName } from '../../../domain/text.js';
import type { ReadOptions } from '../../plan.js';
import type { Place } from '../../warnings.js';
import { headingFor } from '../columns-option.js';
import { filledColumns, type Sheet, type SheetRow, textOf } from '../sheet.js';
import { type FigureHeading, type Heading, readHeading } from './headings.js';

/** A header and the rows under it. A sheet has several when its header is repeated, as in the donor layout. */
export interface Table {
  headerRow: number;
  /** By column. A header of several rows is joined into one. */
  headings: string[];
  rows: SheetRow[];
}

const ROWS_SEARCHED_FOR_HEADER = 60;
const HEADER_ROWS_MAX = 3;

const headingsOf = ({ cells }: SheetRow): string[] => Array.from(cells, (cell) => collapseSpaces(textOf(cell)));

const isFigureHeading = (heading: Heading | null): heading is FigureHeading => heading?.role === 'figure';

const recognised = (row: SheetRow, options: ReadOptions): Heading[] =>
  headingsOf(row).flatMap(
    (text, index) => readHeading(headingFor(index, text, { columns: byHeadingOnly(options) }).heading) ?? [],
  );

/** A letter would name a column in every row alike, and so cannot help to find the header. */
const byHeadingOnly = ({ columns = {} }: ReadOptions): Record<string, string> =>
  Object.fromEntries(Object.entries(columns).filter(([key]) => !/^[A-Z]{1,3}$/.test(key)));

const namesIndicators = (headings: Heading[]): boolean =>
  headings.some(({ role }) => role === 'indicator' || role === 'definition');

/** Years are left out, since a row of data may hold figures that look like them. */
const distinctWords = (headings: Heading[]): number =>
  new Set(
    headings
      .map((heading) =>
        isFigureHeading(heading)
          ? (heading.kind ?? (heading.stage.isMilestone ? 'milestone' : heading.field))
          : heading.role,
      )
      .filter((name) => name !== 'value'),
  ).size;

function findHeader(rows: SheetRow[], options: ReadOptions): number {
  if (options.headerRow) return rows.findIndex(({ number }) => number === options.headerRow);
  const hasLetterForIndicator = Object.values(options.columns ?? {}).some(
    (heading) => readHeading(heading)?.role === 'indicator',
  );
  const scores = rows.slice(0, ROWS_SEARCHED_FOR_HEADER).map((row) => {
    const headings = recognised(row, options);
    return namesIndicators(headings) || hasLetterForIndicator
      ? distinctWords(headings) + filledColumns(row).length / 1000
      : 0;
  });
  const best = Math.max(0, ...scores);
  // The first that is good enough, since a later block of the same table may have a column more.
  return best > 0 ? scores.findIndex((score) => score >= Math.min(best, 3)) : -1;
}

/** Joins a row of groups (`2024`, `Targets`), each spanning the columns up to the next, with the row below it. */
function joinHeaderRows(upper: string[], lower: string[]): string[] {
  let group = '';
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, index) => {
    const [above = '', below = ''] = [upper[index], lower[index]];
    group = above || group;
    if (!above && !below) return '';
    const joined = collapseSpaces(`${group === below ? '' : group} ${below}`);
    const alone = readHeading(below);
    const refinesGroup = isFigureHeading(readHeading(group)) && readHeading(joined)?.role.match(/^(figure|baseline)/);
    return below && alone && !isFigureHeading(alone) && !refinesGroup ? below : joined;
  });
}

/** Whether `row` only refines the figure columns of `other`, and so is the second row of one header. */
function isPartOfHeader(row: SheetRow | undefined, other: SheetRow, position: 'above' | 'below'): row is SheetRow {
  if (!row || Math.abs(row.number - other.number) > 2) return false;
  const [own, others] = [headingsOf(row), headingsOf(other)];
  const indicatorColumn = others.findIndex((text) => readHeading(text)?.role === 'indicator');
  if (own[indicatorColumn] && own[indicatorColumn] !== others[indicatorColumn]) return false;
  const joined = position === 'above' ? joinHeaderRows(own, others) : joinHeaderRows(others, own);
  const refining = filledColumns(row).filter(
    (index) =>
      isFigureHeading(readHeading(joined[index] ?? '')) &&
      (position === 'below' || isFigureHeading(readHeading(others[index] ?? ''))),
  );
  const fresh = filledColumns(row).filter((index) => own[index] !== others[index]);
  return (
    refining.some((index) => index > indicatorColumn && fresh.includes(index)) &&
    (position === 'above' || refining.length >= fresh.length / 2)
  );
}

function startsAnotherTable(row: SheetRow, first: string[], options: ReadOptions): boolean {
  const texts = headingsOf(row);
  if (texts.length > 1 && foldName(texts.join('\n')) === foldName(first.join('\n'))) return true;
  // A row with a plain number in it is data, and this spares nearly every row the full check.
  if (
    texts.filter(Boolean).length < 3 ||
    texts.some((text) => /^-?[\d.,]+%?$/.test(text) && !/^(19|20)\d\d$/.test(text))
  )
    return false;
  const headings = recognised(row, options);
  const figures = headings.filter(isFigureHeading);
  return distinctWords(headings) >= 3
    ? figures.length >= 2
    : namesIndicators(headings) && figures.length >= 2 && distinctWords(figures) > 0;
}

/** The tables of indicators in a sheet, wherever they start. Titles above them, and other tables, are left out. */
export function findTables({ rows }: Sheet, options: ReadOptions, place: Place): Table[] {
  const start = findHeader(rows, options);
  const first = rows[start];
  if (!first) return [];
  const tables: Table[] = [];
  let current: Table | null = null;
  for (let index = start; index < rows.length; index++) {
    const row = rows[index] as SheetRow;
    if (index > start && !startsAnotherTable(row, headingsOf(first), options)) {
      current?.rows.push(row);
    } else if (current?.rows.length === 0 && !namesIndicators(recognised(row, options))) {
      // A template's row of help uses the words of a header.
      current.rows.push(row);
    } else if (index > start && !namesIndicators(recognised(row, options))) {
      current = null;
      place
        .within(`row ${row.number}`)
        .warn('rows_skipped', 'Another table starts here. It has no column of indicators, and was not read.');
    } else {
      const above = rows[index - 1];
      let headings = headingsOf(row);
      if (index === start && isPartOfHeader(above, row, 'above'))
        headings = joinHeaderRows(headingsOf(above), headings);
      for (let depth = 1; depth < HEADER_ROWS_MAX; depth++, index++) {
        const below = rows[index + 1];
        if (!isPartOfHeader(below, { number: (rows[index] as SheetRow).number, cells: headings }, 'below')) break;
        headings = joinHeaderRows(headings, headingsOf(below));
      }
      tables.push((current = { headerRow: row.number, headings, rows: [] }));
    }
  }
  return tables;
}

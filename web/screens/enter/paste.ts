import { foldName } from '../../../src/domain/text.js';
import { type Column, type Row, takes } from './grid-model.js';

export interface Placement {
  row: Row;
  key: string;
  text: string;
}

export interface Pasted {
  placed: Placement[];
  /** What was left out, and why. */
  notes: string[];
}

export interface Grid {
  rows: readonly Row[];
  columns: readonly Column[];
}

const NAME_HEADING = 'Indicator';

const CELL = /(?:"((?:[^"]|"")*)"|([^\t\n]*))(\t|\n|$)/g;

/** Spreadsheets copy cells with tabs between them, and quote one that holds a line break. */
export function blockOf(text: string): string[][] {
  const lines: string[][] = [[]];
  for (const [, quoted, plain = '', end] of text.replace(/\r\n?/g, '\n').replace(/\n$/, '').matchAll(CELL)) {
    lines.at(-1)?.push((quoted?.replaceAll('""', '"') ?? plain).replace(/\s*\n\s*/g, ' ').trim());
    if (end === '') break;
    if (end === '\n') lines.push([]);
  }
  return lines;
}

/** A leading space keeps a spreadsheet from running a name as a formula. Pasting back drops it. */
const asCell = (text: string): string => text.replace(/\s+/g, ' ').replace(/^(?=[=+@"]|-(?![\d.,]+$))/, ' ');

export const asBlock = ({ rows, columns }: Grid, textOf: (row: Row, key: string) => string): string =>
  [
    [NAME_HEADING, ...columns.map(({ heading }) => heading)],
    ...rows.map((row) => [row.label, ...columns.map(({ key }) => textOf(row, key))]),
  ]
    .map((line) => line.map(asCell).join('\t'))
    .join('\n');

function finderIn(rows: readonly Row[]): (name?: string) => Row[] {
  const byName = new Map<string, Set<Row>>();
  for (const row of rows) {
    const { code, name } = row.indicator;
    for (const words of [code, name, `${code ?? ''} ${name}`].filter((one) => one !== null).map(foldName))
      byName.set(words, (byName.get(words) ?? new Set()).add(row));
  }
  const byLabel = Map.groupBy(rows, ({ label }) => foldName(label));
  return (name = '') => (name ? [...(byName.get(foldName(name)) ?? byLabel.get(foldName(name)) ?? [])] : []);
}

/** Whether the first column names indicators. It is `unclear` if it holds only codes that could be figures, such as 1.1. */
export function namesRows(block: string[][], rows: readonly Row[]): boolean | 'unclear' {
  if (block.every((line) => line.length < 2)) return false;
  const find = finderIn(rows);
  const found = block.map(([name = '']) => name).filter((name) => find(name).length > 0);
  if (found.some((name) => /\p{L}/u.test(name))) return true;
  return found.length * 2 >= block.length ? 'unclear' : false;
}

function place(pasted: Pasted, row: Row, columns: readonly (Column | undefined)[], texts: readonly string[]): void {
  if (row.lock) {
    if (texts.some(Boolean)) pasted.notes.push(`${row.label} was not changed. ${row.lock}.`);
    return;
  }
  for (const [index, text] of texts.entries()) {
    const column = columns[index];
    if (column && takes(row, column)) pasted.placed.push({ row, key: column.key, text });
    else if (column && text) pasted.notes.push(`${row.label} takes no ${column.heading}, so “${text}” was left out.`);
  }
}

const refusal = (why: string): Pasted => ({ placed: [], notes: [`Nothing was pasted: ${why}.`] });

const widthOf = (block: string[][]): number =>
  block.reduce((most, line) => Math.max(most, line.findLastIndex(Boolean) + 1), 0);

/** Line for row, from one cell on. A block that overhangs was made for another grid, so none of it is taken. */
export function pasteAt(block: string[][], grid: Grid, at: { row: number; column: number }): Pasted {
  const [rows, columns] = [grid.rows.slice(at.row), grid.columns.slice(at.column)];
  const height = block.findLastIndex((line) => line.some(Boolean)) + 1;
  if (height > rows.length) return refusal(`the block has ${height} lines, and from here the grid has ${rows.length}`);
  if (widthOf(block) > columns.length)
    return refusal(`the block has ${widthOf(block)} columns, and from here the grid has ${columns.length}`);
  const pasted: Pasted = { placed: [], notes: [] };
  for (const [index, row] of rows.slice(0, block.length).entries()) place(pasted, row, columns, block[index] ?? []);
  return pasted;
}

/** Each line goes to the row that it names, in any order. A second column may name the site, and a first line the columns. */
export function pasteByName(block: string[][], grid: Grid, firstColumn: number): Pasted {
  const find = finderIn(grid.rows);
  const columnHeaded = (text: string): Column | undefined =>
    grid.columns.find(({ heading }) => foldName(heading) === foldName(text));
  const [top = []] = block;
  const hasHeadings = find(top[0]).length === 0 && top.slice(1).some(columnHeaded);
  const lines = block.slice(hasHeadings ? 1 : 0).filter((line) => line.some(Boolean));
  const isAt = (row: Row, site = ''): boolean => foldName(row.site ?? '') === foldName(site);
  const hasSites = lines.some(([name, site]) => site && find(name).some((row) => isAt(row, site)));
  const skipped = hasSites ? 2 : 1;
  const columns = hasHeadings ? top.slice(skipped).map(columnHeaded) : grid.columns.slice(firstColumn);
  if (widthOf(lines) - skipped > columns.length)
    return refusal('the block has more columns than the grid has from here');

  const unread = hasHeadings ? top.slice(skipped).filter((text) => text && !columnHeaded(text)) : [];
  const pasted: Pasted = { placed: [], notes: unread.map((text) => `The column “${text}” was left out.`) };
  const rowsFor = ([name = '', site]: string[]): Row[] => {
    const named = find(name);
    const exact = named.filter(({ label }) => foldName(label) === foldName(name));
    return hasSites ? named.filter((row) => isAt(row, site)) : exact.length > 0 ? exact : named;
  };
  for (const [row, own] of Map.groupBy(lines, (line) => (rowsFor(line).length === 1 ? rowsFor(line)[0] : undefined))) {
    if (row && own.length > 1) pasted.notes.push(`${row.label} is in the block ${own.length} times, and was left out.`);
    else if (row) place(pasted, row, columns, own[0]?.slice(skipped) ?? []);
    else
      for (const line of own)
        pasted.notes.push(
          `“${line.slice(0, skipped).join(' ')}” names ${rowsFor(line).length > 1 ? 'several rows' : 'no row'}, and was left out.`,
        );
  }
  return pasted;
}

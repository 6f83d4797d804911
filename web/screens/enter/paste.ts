import { foldName } from '../../../src/domain/text.js';
import { type Column, NIL, type Row, takes } from './grid-model.js';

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

/** What people's own sheets call the grid's columns. */
const OTHER_HEADINGS: Partial<Record<string, string>> = {
  actual: 'figure',
  value: 'figure',
  achieved: 'figure',
  comments: 'comment',
};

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

const refusal = (why: string): Pasted => ({ placed: [], notes: [`Nothing was pasted: ${why}.`] });

type Line = [row: Row, texts: readonly string[]];

/** An empty cell leaves what is there. One that its row cannot take shows that the block is laid out otherwise. */
function placeAll(lines: readonly Line[], columns: readonly (Column | undefined)[], notes: string[] = []): Pasted {
  const cells = lines.flatMap(([row, texts]) =>
    texts.flatMap((text, index) => {
      const column = columns[index];
      return text && column ? [{ row, column, text }] : [];
    }),
  );
  const misfit = cells.find(({ row, column }) => !takes(row, column));
  if (misfit)
    return refusal(`“${misfit.text}” would be the ${misfit.column.heading} of ${misfit.row.label}, which has none`);
  const locked = new Set(cells.map(({ row }) => row).filter(({ lock }) => lock));
  return {
    placed: cells.filter(({ row }) => !row.lock).map(({ row, column, text }) => ({ row, key: column.key, text })),
    notes: [...notes, ...Array.from(locked, ({ label, lock = '' }) => `${label} was not changed. ${lock}.`)],
  };
}

const widthOf = (block: string[][]): number =>
  block.reduce((most, line) => Math.max(most, line.findLastIndex(Boolean) + 1), 0);

/** Line for row, from one cell on. A block that overhangs was made for another grid, so none of it is taken. */
export function pasteAt(block: string[][], grid: Grid, at: { row: number; column: number }): Pasted {
  const [rows, columns] = [grid.rows.slice(at.row), grid.columns.slice(at.column)];
  const height = block.findLastIndex((line) => line.some(Boolean)) + 1;
  if (height > rows.length) return refusal(`the block has ${height} lines, and from here the grid has ${rows.length}`);
  if (widthOf(block) > columns.length)
    return refusal(`the block has ${widthOf(block)} columns, and from here the grid has ${columns.length}`);
  return placeAll(
    rows.map((row, index) => [row, block[index] ?? []]),
    columns,
  );
}

const hasWords = (text = ''): boolean => /\p{L}/u.test(text) && foldName(text) !== NIL;

function columnHeaded({ columns }: Grid, text: string): Column | undefined {
  const wanted = OTHER_HEADINGS[foldName(text)] ?? foldName(text);
  return columns.find(({ heading }) => foldName(heading) === wanted);
}

/** Each line goes to the row that it names, in any order. A second column may name the site, and a first line the columns. */
export function pasteByName(block: string[][], grid: Grid, firstColumn: number): Pasted {
  const find = finderIn(grid.rows);
  const [top = []] = block;
  const hasHeadings =
    find(top[0]).length === 0 &&
    top.slice(1).some(hasWords) &&
    !top.slice(1).some((text) => /^[\d.,\s%]+$/.test(text) && !/^(19|20)\d\d$/.test(text));
  const lines = block.slice(hasHeadings ? 1 : 0).filter((line) => line.some(Boolean));
  const isAt = (row: Row, site = ''): boolean => foldName(row.site ?? '') === foldName(site);
  // Under a heading that is not the grid's, words may be sites that have no row yet. Their figures are not the whole's.
  const mayBeSites = hasHeadings && !columnHeaded(grid, top[1] ?? '') && lines.some(([, site]) => hasWords(site));
  const hasSites = mayBeSites || lines.some(([name, site]) => site && find(name).some((row) => isAt(row, site)));
  const skipped = hasSites ? 2 : 1;
  const headings = hasHeadings ? top.slice(skipped) : [];
  const columns = hasHeadings ? headings.map((text) => columnHeaded(grid, text)) : grid.columns.slice(firstColumn);
  const known = columns.filter(Boolean);
  if (known.length === 0)
    return refusal('none of its headings is one of the grid’s. Head the column of figures “Figure”');
  if (new Set(known).size < known.length) return refusal('two of its headings mean the same column');
  if (widthOf(lines) - skipped > columns.length)
    return refusal('the block has more columns than the grid has from here');

  const rowsFor = ([name = '', site]: string[]): Row[] => {
    const named = find(name);
    const exact = named.filter(({ label }) => foldName(label) === foldName(name));
    return hasSites ? named.filter((row) => isAt(row, site)) : exact.length > 0 ? exact : named;
  };
  const whyNot = (line: string[]): string =>
    hasSites && line[1] && find(line[0]).length > 0 && rowsFor(line).length === 0
      ? `${String(line[0])} has no site “${line[1]}”. Add the site, and paste again.`
      : `“${line.slice(0, skipped).join(' ')}” names ${rowsFor(line).length > 1 ? 'several rows' : 'no row'}, and was left out.`;
  const notes = headings
    .filter((text, index) => text && !columns[index])
    .map((text) => `The column “${text}” was left out.`);
  const matched: Line[] = [];
  for (const [row, own] of Map.groupBy(lines, (line) => (rowsFor(line).length === 1 ? rowsFor(line)[0] : undefined))) {
    if (!row) notes.push(...own.map(whyNot));
    else if (own.length > 1) notes.push(`${row.label} is in the block ${own.length} times, and was left out.`);
    else matched.push([row, own[0]?.slice(skipped) ?? []]);
  }
  return placeAll(matched, columns, notes);
}

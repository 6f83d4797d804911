export interface Places {
  sheet?: string;
  columns: string[];
  rows: number[];
  cells: string[];
}

/** The letters of a column, counted from 0. */
export const letterOf = (index: number): string =>
  (index >= 26 ? letterOf(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));

/** What a question's `where` points at, such as `Sheet "Plan", columns O, Q`. Words that name no place give none. */
export function placesIn(where = ''): Places {
  const [, sheet, rest = where] = /^Sheet "(.*)"(.*)$/s.exec(where) ?? [];
  const listAfter = (noun: string, one: string): string[] =>
    new RegExp(`\\b${noun}s? (${one}\\b(?:, ${one}\\b)*)`).exec(rest)?.[1]?.split(', ') ?? [];
  return {
    sheet,
    columns: listAfter('column', '[A-Z]{1,3}'),
    rows: listAfter('row', '\\d+').map(Number),
    cells: listAfter('cell', '[A-Z]{1,3}\\d+'),
  };
}

export const firstRowOf = ({ rows, cells }: Places): number | undefined =>
  rows[0] ?? (cells[0] ? Number(cells[0].replace(/\D/g, '')) : undefined);

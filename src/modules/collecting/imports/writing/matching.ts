import { createHash } from 'node:crypto';
import { foldName } from '../../../../domain/text.js';
import type { ImportableRow } from '../../../../platform/database/stored.entity.js';

// A file has no ids for its results and indicators, and titles repeat or change. So a row is known again by marks:
// digests of its content, from all of it down to its title alone.

export const digest = (...parts: unknown[]): string =>
  createHash('sha256').update(JSON.stringify(parts)).digest('base64url').slice(0, 16);

export interface Marked {
  /** Strongest first. An empty mark matches nothing. */
  marks: string[];
}

/** Pairs what is planned with the rows that earlier imports wrote, by their strongest shared mark and then in order. */
export function matchByMarks<P extends Marked, R extends ImportableRow>(
  planned: readonly P[],
  rows: readonly R[],
): Map<P, R> {
  const matches = new Map<P, R>();
  const free = new Set(rows.filter((row) => row.imported));
  const strengths = planned[0]?.marks.length ?? 0;
  for (let strength = 0; strength < strengths && free.size > 0; strength++) {
    // Reversed, so that taking from the end takes the first.
    const candidates = Map.groupBy([...free].reverse(), (row) => row.imported?.marks[strength]);
    for (const item of planned) {
      const mark = item.marks[strength];
      const row = mark && !matches.has(item) ? candidates.get(mark)?.pop() : undefined;
      if (row && free.delete(row)) matches.set(item, row);
    }
  }
  return matches;
}

const wordsOf = (name: string): Set<string> =>
  new Set(
    foldName(name)
      .match(/[\p{L}\d]{3,}/gu)
      ?.map((word) => word.slice(0, 5)),
  );

/** At least half the words of the shorter title are in the other. */
function isReworded(before: unknown, after: string): boolean {
  const [a, b] = [wordsOf(String(before)), wordsOf(after)];
  return a.intersection(b).size >= Math.max(1, Math.min(a.size, b.size) / 2);
}

/** Where a list has kept its length, an unmatched item in the place of an unmatched row with a like title is that row. */
export function matchByPlace<P extends { name: string; code: string | null }, R extends ImportableRow>(
  planned: readonly P[],
  rows: readonly R[],
  matches: Map<P, R>,
  taken: Set<R>,
): P[] {
  if (planned.length !== rows.length) return [];
  return planned.filter((item, index) => {
    const row = rows[index];
    const { name, code = null } = row?.imported?.values ?? {};
    const codesDiffer = code !== null && item.code !== null && code !== item.code;
    if (!row || matches.has(item) || taken.has(row) || codesDiffer || !isReworded(name, item.name)) return false;
    matches.set(item, row);
    taken.add(row);
    return true;
  });
}

export const unmatched = <R extends ImportableRow>(rows: readonly R[], matches: Map<unknown, R>): R[] => {
  const taken = new Set(matches.values());
  return rows.filter((row) => row.imported && !taken.has(row));
};

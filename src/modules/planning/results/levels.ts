import { foldName, quoteAll } from '../../../domain/text.js';
import { invalid } from '../../../platform/http/problem.js';

export function rankOf(levels: readonly string[], level: string): number {
  return levels.findIndex((candidate) => foldName(candidate) === foldName(level));
}

/** The logframe's own spelling of a level. */
export function levelNamed(levels: readonly string[], level: string): string {
  const found = levels[rankOf(levels, level)];
  if (found === undefined) throw invalid('level', `must be one of the levels of this logframe: ${quoteAll(levels)}`);
  return found;
}

/** What a level is called once the list changes: the same if it stays, else the new name that took its place. */
export function levelAfterChange(
  level: string,
  before: readonly string[],
  after: readonly string[],
): string | undefined {
  const successor = before.length === after.length ? after[rankOf(before, level)] : undefined;
  return (
    after[rankOf(after, level)] ?? (successor !== undefined && rankOf(before, successor) < 0 ? successor : undefined)
  );
}

/** Adds the levels that are new, each below the one that it follows in its own list. */
export function withLevelsAdded(levels: readonly string[], more: readonly string[]): string[] {
  return more.reduce(
    (all, level, index) =>
      rankOf(all, level) >= 0 ? all : all.toSpliced(rankOf(all, more[index - 1] ?? '') + 1, 0, level),
    [...levels],
  );
}

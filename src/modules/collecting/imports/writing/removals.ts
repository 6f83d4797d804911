import { shorten } from '../../../../domain/text.js';
import type { Place } from '../../../../formats/warnings.js';

const MAX_NAMED = 7;
const MAX_LENGTH = 110;

/** Names what went from a project. The periods and actuals of an indicator that went need no naming of their own. */
export function removalsIn(project: Place, removed: ReadonlySet<string>): string {
  const isPartOfAnother = (where: string): boolean =>
    Array.from(where.matchAll(/, /g)).some(({ index }) => removed.has(where.slice(0, index)));
  // What holds the rest is removed last, and matters most.
  const wholes = [...removed].filter((where) => !isPartOfAnother(where)).reverse();
  const named = wholes.slice(0, MAX_NAMED).map((where) => shorten(where.replace(`${project.where}, `, ''), MAX_LENGTH));
  return named.join('; ') + (wholes.length > MAX_NAMED ? `; and ${wholes.length - MAX_NAMED} more` : '');
}

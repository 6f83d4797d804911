import { coded } from '../locale/index.js';
import type { Option } from './filters.js';

interface Branch {
  id: string;
  parentId: string | null;
}

/** Each result after its parent, with its depth. With `isWanted`, only those and what leads to them. */
export function inTree<Result extends Branch>(
  results: readonly Result[],
  isWanted: (result: Result) => boolean = () => true,
): { result: Result; depth: number }[] {
  const children = Map.groupBy(results, ({ parentId }) => parentId);
  const under = (parentId: string | null, depth: number): { result: Result; depth: number }[] =>
    (children.get(parentId) ?? []).flatMap((result) => {
      const below = under(result.id, depth + 1);
      return below.length > 0 || isWanted(result) ? [{ result, depth }, ...below] : [];
    });
  return under(null, 0);
}

export const resultOptions = (results: readonly (Branch & { code: string | null; name: string })[]): Option[] =>
  inTree(results).map(({ result, depth }) => [result.id, '\u2003'.repeat(depth) + coded(result)]);

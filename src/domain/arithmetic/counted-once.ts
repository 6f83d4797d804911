import type { Formula } from '../formula.js';

interface Linkable {
  id: string;
  formula: Formula | null;
}

/** The linked indicators, less those that a formula with the same standard already holds, however many layers down. */
export function countedOnce<T extends Linkable>(
  indicators: readonly T[],
  standardOf: ReadonlyMap<string, unknown>,
): T[] {
  const formulas = new Map(indicators.map(({ id, formula }) => [id, formula]));
  const linked = indicators.filter(({ id }) => standardOf.has(id));
  const held = new Set<string>();
  for (const { id, formula } of linked) {
    // The loop also visits what it adds.
    const operands = new Set(formula?.indicatorIds);
    for (const operand of operands) {
      if (standardOf.get(operand) === standardOf.get(id)) held.add(operand);
      for (const deeper of formulas.get(operand)?.indicatorIds ?? []) operands.add(deeper);
    }
  }
  return linked.filter(({ id }) => !held.has(id));
}

export const OPERATIONS = ['sum', 'average', 'min', 'max', 'difference', 'ratio'] as const;

export type Operation = (typeof OPERATIONS)[number];

/** How an indicator takes its actual from others of its logframe. */
export interface Formula {
  operation: Operation;
  indicatorIds: string[];
}

export const MAX_OPERANDS = 100;

const MAX_DEPTH = 20;

export function operandsFault({ operation, indicatorIds }: Formula): string | null {
  if (new Set(indicatorIds).size < indicatorIds.length) return 'names an indicator twice';
  if (['difference', 'ratio'].includes(operation))
    return indicatorIds.length === 2 ? null : `must name exactly two indicators for a ${operation}`;
  return indicatorIds.length > 0 && indicatorIds.length <= MAX_OPERANDS
    ? null
    : `must name 1 to ${MAX_OPERANDS} indicators`;
}

/** Why these formulas, by the id of their indicator, cannot stand together, or null. */
export function formulaGraphFault(formulas: ReadonlyMap<string, Formula>): string | null {
  // Peels off a layer at a time: the formulas that rest on no other that is left.
  let left = new Map(formulas);
  for (let layer = 0; layer < MAX_DEPTH && left.size > 0; layer++) {
    const before = left;
    left = new Map([...before].filter(([, { indicatorIds }]) => indicatorIds.some((id) => before.has(id))));
    if (left.size === before.size) return 'would make a cycle: an indicator cannot depend on itself';
  }
  return left.size > 0 ? `would rest on more than ${MAX_DEPTH} layers of formulas` : null;
}

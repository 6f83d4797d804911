import { Exact, sum } from '../exact.js';
import type { Operation } from '../formula.js';
import { type Actual, MISSING, NO_DOUBTS, plainActual, withDoubts } from './tally.js';
import { type Horizon, horizonKey, remembering, type Timeline } from './timeline.js';

export interface Calculation {
  operation: Operation;
  /** What a ratio is multiplied by. */
  multiplier: number;
}

const COMBINE: Record<Operation, (values: [Exact, ...Exact[]], multiplier: number) => Actual> = {
  sum: (values) => plainActual(sum(values)),
  average: (values) => plainActual(sum(values).div(values.length)),
  min: (values) => plainActual(Exact.min(...values)),
  max: (values) => plainActual(Exact.max(...values)),
  difference: ([first, ...rest]) => plainActual(first.minus(sum(rest))),
  ratio: ([numerator, denominator], multiplier) =>
    !denominator || denominator.isZero()
      ? MISSING
      : {
          value: numerator.times(multiplier).div(denominator),
          fraction: denominator.gt(0) ? { numerator, denominator } : null,
          doubts: NO_DOUBTS,
        },
};

const valuesOf = (actuals: readonly Actual[]): Exact[] => actuals.flatMap(({ value }) => value ?? []);

/** A timeline worked out from others. It inherits their doubts. */
const derived = (inputs: readonly Timeline[], combine: (actuals: Actual[], horizon: Horizon) => Actual): Timeline =>
  remembering(horizonKey, (horizon) => {
    const actuals = inputs.map((input) => input(horizon));
    return withDoubts(
      combine(actuals, horizon),
      actuals.flatMap(({ doubts }) => doubts),
    );
  });

/**
 * Combines the operands' actuals for whichever horizon is asked for. A missing one gives null, but in a sum one that
 * had nothing to count adds nothing.
 */
export const formulaTimeline = (
  { operation, multiplier }: Calculation,
  operands: readonly Timeline[],
  isNil?: (operand: number, horizon: Horizon) => boolean,
): Timeline =>
  derived(operands, (actuals, horizon) => {
    const isAccountedFor = ({ value }: Actual, index: number): boolean =>
      value !== null || (operation === 'sum' && isNil?.(index, horizon) === true);
    const [first, ...rest] = valuesOf(actuals);
    return first && actuals.every(isAccountedFor) ? COMBINE[operation]([first, ...rest], multiplier) : MISSING;
  });

/**
 * A formula by category or by site. Each operand has the same rows, of which the last is what is unspecified.
 */
export function formulaRows(
  calculation: Calculation,
  whole: Timeline,
  operands: readonly Timeline[][],
  { areCounts, overlap }: { areCounts: boolean; overlap: boolean },
): Timeline[] {
  const { operation } = calculation;
  const columns = (operands[0] ?? []).map((_, row) => operands.map((rows) => rows[row] as Timeline));
  if (operation === 'sum' && areCounts) {
    // An operand with nothing in a row has that part of its count in another, so the rest can still be added.
    return columns.map((column) =>
      derived([whole, ...column], ([all, ...parts]) =>
        all?.value && valuesOf(parts).length > 0 ? plainActual(sum(valuesOf(parts))) : MISSING,
      ),
    );
  }
  const splits = ['sum', 'difference', 'ratio'].includes(operation);
  const rows = columns.map((column) => (splits ? formulaTimeline(calculation, column) : () => MISSING));
  const rest = derived([whole, ...rows], ([all = MISSING, ...parts]) => {
    const known = valuesOf(parts.slice(0, -1));
    if (known.length === 0) return all;
    if (operation !== 'difference' || !areCounts || overlap) return parts.at(-1) ?? MISSING;
    return all.value ? plainActual(all.value.minus(sum(known))) : MISSING;
  });
  return rows.with(-1, rest);
}

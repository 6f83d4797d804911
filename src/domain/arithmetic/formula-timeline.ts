import { type Day, type DayRange, describeRange } from '../days.js';
import { Exact, percentOf, sum } from '../exact.js';
import type { Operation } from '../formula.js';
import { type Actual, MISSING } from './tally.js';
import { countUpTo, type Timeline } from './timeline.js';

const plain = (value: Exact): Actual => ({ ...MISSING, value });

const COMBINE: Record<Operation, (values: [Exact, ...Exact[]]) => Actual> = {
  sum: (values) => plain(sum(values)),
  average: (values) => plain(sum(values).div(values.length)),
  min: (values) => plain(Exact.min(...values)),
  max: (values) => plain(Exact.max(...values)),
  difference: ([first, ...rest]) => plain(first.minus(sum(rest))),
  ratio: ([numerator, denominator]) =>
    !denominator || denominator.isZero()
      ? MISSING
      : {
          ...plain(percentOf(numerator, denominator)),
          fraction: denominator.gt(0) ? { numerator, denominator } : null,
        },
};

function hasEntryIn({ days }: Timeline, { start, end }: DayRange): boolean {
  return countUpTo(days, (day) => day, end) > countUpTo(days, (day) => day, start, { inclusive: false });
}

/** Formulas may share operands many layers deep, so each figure is worked out only once. */
function remembering<Argument>(
  keyOf: (argument: Argument) => string,
  compute: (argument: Argument) => Actual,
): (argument: Argument) => Actual {
  const known = new Map<string, Actual>();
  return (argument) => {
    const actual = known.get(keyOf(argument)) ?? compute(argument);
    known.set(keyOf(argument), actual);
    return actual;
  };
}

/** For any day or period, combines the operands' actuals for that day or period. A missing one gives null. */
export function formulaTimeline(operation: Operation, operands: readonly Timeline[]): Timeline {
  const combine = (actuals: Actual[]): Actual => {
    const [first, ...rest] = actuals.flatMap(({ value }) => value ?? []);
    const isComplete = first !== undefined && rest.length + 1 === actuals.length;
    return isComplete
      ? COMBINE[operation]([first, ...rest])
      : { ...MISSING, cannotPool: actuals.some(({ cannotPool }) => cannotPool) };
  };
  return {
    days: [...new Set(operands.flatMap(({ days }) => days))].sort(),
    onDay: remembering(String, (day: Day) => combine(operands.map((operand) => operand.onDay(day)))),
    over: remembering(describeRange, (range) =>
      combine(operands.map((operand) => (hasEntryIn(operand, range) ? operand.over(range) : MISSING))),
    ),
  };
}

import { outermost } from '../../domain/arithmetic/schedule.js';
import { type DayRange, describeRange, isInside } from '../../domain/days.js';
import { sum } from '../../domain/exact.js';
import type { Direction } from '../../domain/indicator-kind.js';

// What an indicator's figures show of whether they are amounts to add, or levels that follow one another.

/** A period's target and actual for all places together. Lists of these are in order of their ends. */
export interface PeriodFigures extends DayRange {
  target: number | null;
  actual: number | null;
}

type Kind = 'target' | 'actual';

/** Added up, actuals would have to be this many times the target before they are doubted. */
const FAR_BEYOND = 1.5;

/** A level may slip back by this share, where amounts rise and fall freely. */
const SLIP = 0.1;

/** The figures of the periods that stand side by side. */
export const stepsOf = (periods: PeriodFigures[], kind: Kind): number[] =>
  outermost(periods.filter((period) => period[kind] !== null)).map((period) => period[kind] ?? 0);

export const neverFalls = (steps: number[]): boolean =>
  steps.every((step, index) => step >= (steps[index - 1] ?? step));

function keepsItsCourse(steps: number[], direction: Direction): boolean {
  return steps.every((step, index) => {
    const before = steps[index - 1] ?? step;
    return direction === 'increase' ? step >= before * (1 - SLIP) : step <= before * (1 + SLIP);
  });
}

function signWithin(outer: PeriodFigures, inside: PeriodFigures[], direction: Direction): string | null {
  const [targets, actuals] = [stepsOf(inside, 'target'), stepsOf(inside, 'actual')];
  const range = describeRange(outer);
  if (outer.actual !== null && actuals.length > 1) {
    if (sum(actuals).gt(outer.actual) && outer.actual >= Math.min(...actuals))
      return `the actuals inside ${range} would add up to ${sum(actuals).toFixed()}, beyond its own ${outer.actual}`;
    if (sum(actuals).eq(outer.actual)) return null;
  }
  if (!outer.target) return null;
  if (targets.length > 1) {
    const added = sum(targets);
    if (added.lte(outer.target)) return null;
    if (targets.at(-1) === outer.target || added.gt(outer.target * FAR_BEYOND))
      return `the targets inside ${range} would add up to ${added.toFixed()}, beyond its own ${outer.target}`;
  }
  return actuals.length > 1 && sum(actuals).gt(outer.target * FAR_BEYOND) && keepsItsCourse(actuals, direction)
    ? `the actuals inside ${range} move steadily, and would add up to ${sum(actuals).toFixed()} against its target of ${outer.target}`
    : null;
}

/** For periods that nest: why their figures look like levels, or null. */
export function signOfLevels(periods: PeriodFigures[], direction: Direction): string | null {
  if (periods.every((period) => period.start === periods[0]?.start))
    return 'its periods all start on the same day, and each ends later';
  for (const outer of periods) {
    const inside = periods.filter((period) => isInside(period, outer));
    const sign = signWithin(outer, inside, direction);
    if (sign) return sign;
  }
  return null;
}

/** Targets that go on from a baseline are often levels, but a yearly amount may grow in the same way. */
export function climbsFromBaseline(periods: PeriodFigures[], baseline: number | null): boolean {
  const targets = stepsOf(periods, 'target');
  return baseline !== null && baseline > 0 && targets.length > 1 && neverFalls([baseline, ...targets]);
}

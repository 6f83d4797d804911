import { addDays, compareDays, type DayRange, daysBetween, describeRange, findOverlap } from '../../domain/days.js';
import { Exact } from '../../domain/exact.js';
import { toMoney } from '../../domain/money.js';
import type { PlannedBudgetLine } from '../plan.js';
import type { Place } from '../warnings.js';

export interface StatedBudget extends PlannedBudgetLine {
  isRevised: boolean;
}

const rangesOf = (budgets: StatedBudget[]): DayRange[] =>
  budgets.flatMap(({ start, end }) => (start && end ? [{ start, end }] : []));

const lengthOf = ({ start, end }: DayRange): number => daysBetween(start, end) + 1;

/** The same days, as ranges that do not overlap. */
function joined(ranges: DayRange[]): DayRange[] {
  const spans: DayRange[] = [];
  for (const { start, end } of ranges.toSorted((a, b) => compareDays(a.start, b.start))) {
    const last = spans.at(-1);
    if (!last || daysBetween(last.end, start) > 1) spans.push({ start, end });
    else if (end > last.end) last.end = end;
  }
  return spans;
}

/** A budget that only ends on the day when another starts does not overlap it. */
function daysCovered(range: DayRange, spans: DayRange[]): number {
  return spans
    .filter(({ start, end }) => start <= range.end && end >= range.start)
    .map(({ start, end }) =>
      lengthOf({ start: start > range.start ? start : range.start, end: end < range.end ? end : range.end }),
    )
    .filter((days) => days > 1 || lengthOf(range) === 1)
    .reduce((total, days) => total + days, 0);
}

/** What is left of an original budget beside revised ones for other periods. */
function restOf(original: StatedBudget, revised: DayRange[], place: Place): StatedBudget[] {
  const [range] = rangesOf([original]);
  const covered = range ? daysCovered(range, revised) : 0;
  if (!range || covered === 0) return [original];
  const { amount, currency } = original;
  const named = `The original budget of ${amount} ${currency} for ${describeRange(range)}`;
  const left = lengthOf(range) - covered;
  if (left <= 1) {
    place.warn('budget_replaced', `${named} does not count, since revised budgets cover its days.`);
    return [];
  }
  const share = toMoney(new Exact(amount).times(left).div(lengthOf(range)), currency);
  place.warn(
    'budget_replaced',
    `${named} is revised for only some of its days. ${share} of it counts, as the share of the other ${left} days.`,
  );
  return [{ ...original, amount: share }];
}

function warnOfOverlap(budgets: StatedBudget[], place: Place): void {
  const ranges = rangesOf(budgets);
  const ends = new Set(ranges.flatMap(({ start, end }) => (start < end ? end : [])));
  const overlap = findOverlap(
    ranges.map((stated) => {
      const { start, end } = stated;
      return { stated, start: start < end && ends.has(start) ? addDays(start, 1) : start, end };
    }),
  );
  if (overlap)
    place.warn(
      'budgets_overlap',
      `Budgets overlap (${overlap.map(({ stated }) => describeRange(stated)).join(' and ')}). Neither replaces the other, so both count.`,
    );
}

/** Revised budgets replace the originals for the same days, however either is cut into periods. */
export function standingBudgets(budgets: StatedBudget[], place: Place): PlannedBudgetLine[] {
  const revised = joined(rangesOf(budgets.filter(({ isRevised }) => isRevised)));
  const standing = [...Map.groupBy(budgets, ({ name }) => name).values()].flatMap((same) =>
    same.some(({ isRevised }) => isRevised)
      ? same.filter(({ isRevised }) => isRevised)
      : same.flatMap((original) => restOf(original, revised, place)),
  );
  for (const sameKind of Map.groupBy(standing, ({ isRevised }) => isRevised).values()) warnOfOverlap(sameKind, place);
  return standing.map(({ isRevised, ...line }) => line);
}

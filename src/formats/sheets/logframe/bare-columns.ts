import { daysBetween } from '../../../domain/days.js';
import { plainWords } from '../sheet.js';
import type { FigureColumn } from './headings.js';
import { placeInYear } from './stages.js';

// Columns headed only "Q1", "Jan" or "Women" take the rest of their meaning from the columns that they stand with.

export const isPartOfYear = ({ stage: { range, offset, month } }: FigureColumn): boolean =>
  range ? daysBetween(range.start, range.end) < 300 : month !== undefined || (offset?.length ?? 12) < 12;

const neighbourOf = (column: FigureColumn, among: FigureColumn[], isBefore: boolean): FigureColumn | undefined =>
  isBefore ? among.findLast(({ index }) => index < column.index) : among.find(({ index }) => index > column.index);

function namesOneYear(column: FigureColumn): boolean {
  const { range, offset, isTotal, isMilestone } = column.stage;
  const isFarOff =
    column.kind === 'baseline' || isMilestone || (isTotal && /\b(final|end|lop|eop)/.test(plainWords(column.heading)));
  return (
    !isFarOff && !isPartOfYear(column) && (range ? daysBetween(range.start, range.end) < 370 : offset !== undefined)
  );
}

/** "Target 2025, Q1, Q2" and "Jan, Feb, Total 2025": bare quarters and months are of the year that they stand with. */
export function borrowYears(columns: FigureColumn[]): void {
  const years = columns.filter(namesOneYear);
  const bare = columns.filter(({ stage }) => stage.lacksYear);
  const yearsLead = (years[0]?.index ?? 0) < (bare[0]?.index ?? 0);
  for (const column of bare) {
    const year = neighbourOf(column, years, yearsLead);
    if (!year) continue;
    const [{ range, offset, label }, own] = [year.stage, column.stage];
    if (range) column.stage = { ...own, label: `${own.label} ${label}`, range: placeInYear(own, range.start) };
    else if (offset && own.offset)
      column.stage = {
        ...own,
        label: `${own.label} ${label}`,
        offset: { ...own.offset, months: offset.months + own.offset.months },
      };
  }
}

/** One run of quarters beside the year's target and another beside its actual: each run is of the kind that it is beside. */
export function borrowKinds(columns: FigureColumn[]): void {
  const bare = columns.filter(({ kind, stage }) => kind === null && stage.lacksYear);
  const kinded = columns.filter(({ kind }) => kind === 'target' || kind === 'actual');
  const ownersLead = (kinded[0]?.index ?? 0) < (bare[0]?.index ?? 0);
  const kinds = bare.map((column) => neighbourOf(column, kinded, ownersLead)?.kind ?? null);
  if (!kinds.includes('target') || !kinds.includes('actual')) return;
  bare.forEach((column, position) => (column.kind = kinds[position] ?? null));
}

/** "Dec, Jan" within one calendar year is more likely a year that turns. */
export const turnsTheYear = (columns: FigureColumn[]): boolean =>
  columns.some(({ stage, kind }, position) => {
    const before = columns[position - 1];
    return (
      stage.month === 1 &&
      before?.stage.month === 12 &&
      before.kind === kind &&
      (stage.range?.start ?? '') < (before.stage.range?.start ?? '')
    );
  });

/**
 * "Women, Men" split the column before them. With a "Total" of their own, in a table that has no other actuals, they
 * are what was achieved. Returns those that neither explains.
 */
export function settleBareParts(columns: FigureColumn[]): FigureColumn[] {
  const bare = columns.filter(({ isBare }) => isBare);
  const headed = columns.filter(({ isBare }) => !isBare);
  const areActuals =
    bare.some(({ sex }) => sex) && bare.some(({ sex }) => !sex) && !headed.some(({ kind }) => kind === 'actual');
  return bare.filter((column) => {
    const owner = headed.findLast(({ index }) => index < column.index);
    const followsDirectly =
      owner &&
      bare.filter(({ index }) => index > owner.index && index <= column.index).length === column.index - owner.index;
    if (areActuals) Object.assign(column, { kind: 'actual', isAssumed: true });
    else if (followsDirectly && column.sex && !owner.sex)
      Object.assign(column, { kind: owner.kind, stage: owner.stage });
    else return true;
    if (areActuals && owner?.kind === 'target') column.stage = owner.stage;
    return false;
  });
}

import { daysBetween } from '../../days.js';
import { plainWords } from '../sheet.js';
import type { Column, FigureColumn } from './headings.js';
import { CHILD_WORD } from './part-labels.js';
import { placeInYear, saysWhen } from './stages.js';

// What a heading leaves open, its neighbours often settle.

const SUPERSEDED = /\b(previous|prior|original|initiale?|precedente?|anterior)\b/;

const isPartOfYear = ({ stage: { range, offset, month } }: FigureColumn): boolean =>
  range ? daysBetween(range.start, range.end) < 300 : month !== undefined || (offset?.length ?? 12) < 12;

function namesOneYear(column: FigureColumn): boolean {
  const { range, offset, isTotal, isMilestone } = column.stage;
  const isFarOff =
    column.kind === 'baseline' || isMilestone || (isTotal && /\b(final|end|lop|eop)/.test(plainWords(column.heading)));
  return (
    !isFarOff && !isPartOfYear(column) && (range ? daysBetween(range.start, range.end) < 370 : offset !== undefined)
  );
}

/** "Target 2025, Q1, Q2" and "Jan, Feb, Total 2025": bare quarters and months are of the year that they stand with. */
function borrowYears(columns: FigureColumn[]): void {
  const years = columns.filter(namesOneYear);
  const bare = columns.filter(({ stage }) => stage.lacksYear);
  const yearsLead = (years[0]?.index ?? 0) < (bare[0]?.index ?? 0);
  for (const column of bare) {
    const year = yearsLead
      ? years.findLast(({ index }) => index < column.index)
      : years.find(({ index }) => index > column.index);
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

/**
 * "Women, Men" split the column before them. With a "Total" of their own, in a table that has no other actuals, they
 * are what was achieved. Returns those that neither explains.
 */
function settleBareParts(columns: FigureColumn[]): FigureColumn[] {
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

/** A survey round reports what was found, and so do quarters and totals beside a year's target. All else is a target. */
function settleKinds(columns: FigureColumn[]): void {
  const hasTarget = columns.some((column) => column.kind === 'target' && !isPartOfYear(column));
  const hasActualsInYear = columns.some((column) => column.kind === 'actual' && isPartOfYear(column));
  for (const column of columns.filter(({ kind }) => kind === null)) {
    const { field, stage } = column;
    column.isAssumed = hasTarget && isPartOfYear(column) && !hasActualsInYear;
    const reports =
      field !== 'value' || /line|linea/i.test(stage.label) || (hasTarget && stage.isTotal && !stage.isMilestone);
    column.kind = reports || column.isAssumed ? 'actual' : 'target';
  }
}

/** "2024 Target", "Actual": the actual is for the same time, unless a run of targets leaves that open. */
function pairUndatedActuals(columns: FigureColumn[]): void {
  const isDatedTarget = (column?: FigureColumn): column is FigureColumn =>
    column?.kind === 'target' && saysWhen(column.stage);
  columns.forEach((column, position) => {
    const [before, previous] = [columns[position - 2], columns[position - 1]];
    const isUndated = column.kind === 'actual' && !saysWhen(column.stage) && !column.stage.isTotal;
    if (isUndated && isDatedTarget(previous) && !isDatedTarget(before)) column.stage = previous.stage;
  });
}

/** Beside boys and girls, men and women are the adults. Beside H for hombres, M is for mujeres. */
function settleGroups(columns: FigureColumn[]): void {
  const hasWord = (column: FigureColumn, word: RegExp): boolean => word.test(plainWords(column.heading));
  const bySex = columns.filter(({ sex }) => sex);
  const hasChildren = bySex.some((column) => hasWord(column, CHILD_WORD));
  const isSpanish = bySex.some((column) => hasWord(column, /\bh\b/));
  for (const column of bySex) {
    if (hasChildren) column.age = hasWord(column, CHILD_WORD) ? 'Child' : 'Adult';
    if (isSpanish && hasWord(column, /\bm\b/)) column.sex = 'Female';
  }
}

/** An original target beside the revised one, or a cumulative figure or a subtotal beside what it adds up. */
function isRedundant(column: FigureColumn, columns: FigureColumn[]): boolean {
  const others = columns.filter((other) => other !== column && other.kind === column.kind && other.sex === column.sex);
  const { label, isCumulative, isTotal, offset, range } = column.stage;
  if (SUPERSEDED.test(plainWords(column.heading)))
    return others.some(({ stage, heading }) => stage.label === label && !SUPERSEDED.test(plainWords(heading)));
  if (isTotal && offset && !range && others.some(({ stage }) => stage.range ?? stage.month)) return true;
  return Boolean(isCumulative) && others.some(({ stage }) => saysWhen(stage) && !stage.isCumulative);
}

/** Completes the columns, and returns those that are not to be read. */
export function settleFigureColumns(columns: FigureColumn[], kindIsInRows: boolean): Set<Column> {
  const headed = columns.filter(({ isBare }) => !isBare);
  borrowYears(headed);
  if (!kindIsInRows) settleKinds(headed);
  pairUndatedActuals(headed);
  const unexplained = settleBareParts(columns);
  settleGroups(columns);
  return new Set([...unexplained, ...headed.filter((column) => isRedundant(column, headed))]);
}

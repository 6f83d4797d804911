import { plainWords } from '../sheet.js';
import { borrowKinds, borrowYears, isPartOfYear, settleBareParts } from './bare-columns.js';
import type { Column, FigureColumn } from './headings.js';
import { CHILD_WORD } from './part-labels.js';
import { saysWhen } from './stages.js';

// What a heading leaves open, its neighbours often settle.

const SUPERSEDED = /\b(previous|prior|original|initiale?|precedente?|anterior)\b/;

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
  // "Gulu" or "PWD" under a heading that also has a total, or figures by sex, is some part of those.
  const isWhole = (other: FigureColumn): boolean =>
    other.kind === column.kind &&
    other.stage.label === label &&
    !other.isQualified &&
    Boolean(other.sex ?? other.stage.isTotal);
  if (column.isQualified && !column.sex && !isTotal && columns.some(isWhole)) return true;
  if (isTotal && offset && !range && others.some(({ stage }) => stage.range ?? stage.month)) return true;
  return Boolean(isCumulative) && others.some(({ stage }) => saysWhen(stage) && !stage.isCumulative);
}

/** Completes the columns, and returns those that are not to be read. */
export function settleFigureColumns(columns: FigureColumn[], kindIsInRows: boolean): Set<Column> {
  const headed = columns.filter(({ isBare }) => !isBare);
  borrowYears(headed);
  borrowKinds(headed);
  if (!kindIsInRows) settleKinds(headed);
  pairUndatedActuals(headed);
  const unexplained = settleBareParts(columns);
  settleGroups(columns);
  return new Set([...unexplained, ...headed.filter((column) => isRedundant(column, headed))]);
}

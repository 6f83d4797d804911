import type { Day, DayRange } from '../../../../domain/days.js';
import type { Accumulation, Direction, Measure } from '../../../../domain/indicator-kind.js';
import type { DateOrder } from '../../../dates.js';
import type { DecimalMark } from '../../../numbers.js';

// How to read a file's tables, as plain JSON that a person can edit. The proposer writes it, and the reader obeys it.

export const MAX_TABLES = 1000;
/** Of each list in a table. */
export const MAX_EXCEPTIONS = 20_000;
export const MAX_HEADER_ROWS = 5;

/** Highest first. A result of the level `other` has no parent. */
export const LEVELS = [
  'impact',
  'outcome',
  'intermediate outcome',
  'immediate outcome',
  'output',
  'activity',
  'sub-activity',
  'other',
] as const;

export type Level = (typeof LEVELS)[number];

export const FIGURE_KINDS = ['baseline', 'target', 'actual'] as const;

export type FigureKind = (typeof FIGURE_KINDS)[number];

/** A plain `figure` is of the kind that its row's `kind` cell gives. */
export const FIGURE_ROLES = [...FIGURE_KINDS, 'figure'] as const;

export const TEXT_ROLES = [
  'project',
  'projectId',
  'result',
  'resultCode',
  'resultDescription',
  'level',
  'weight',
  'assumptions',
  'indicator',
  'code',
  'definition',
  'unit',
  'measure',
  'accumulation',
  'direction',
  'meansOfVerification',
  'baselineDate',
  'figureDate',
  'baselineNote',
  'targetNote',
  'actualNote',
  'kind',
  'start',
  'end',
  'period',
  'site',
  'dimension',
  'category',
] as const;

export const COLUMN_ROLES = [...TEXT_ROLES, ...FIGURE_ROLES, 'ignore'] as const;

export type TextRole = (typeof TEXT_ROLES)[number];
export type FigureRole = (typeof FIGURE_ROLES)[number];
export type ColumnRole = (typeof COLUMN_ROLES)[number];

/** These say which period, place or category a row is for. */
export const ROW_PART_ROLES: readonly ColumnRole[] = ['start', 'end', 'period', 'site', 'category'];

/** A table may have several columns of these. Columns of figures must differ in what they are for. */
export const REPEATABLE_ROLES: readonly ColumnRole[] = [
  ...FIGURE_ROLES,
  'project',
  'result',
  'assumptions',
  'indicator',
  'code',
  'meansOfVerification',
  'figureDate',
  'end',
  'period',
  'site',
  'dimension',
  'category',
  'ignore',
];

export const isFigureRole = (role: ColumnRole): role is FigureRole =>
  (FIGURE_ROLES as readonly string[]).includes(role);

export const FRACTION_PARTS = ['numerator', 'denominator'] as const;

export type FractionPart = (typeof FRACTION_PARTS)[number];

export interface PeriodMapping extends DayRange {
  label?: string;
}

/** Counted from 1, at the start of a period. */
export interface MonthSpan {
  first: number;
  last: number;
}

export interface CategoryMapping {
  dimension: string;
  category: string;
}

/** What a word in a column stands for. An empty `means` is nothing in particular, such as a total among places. */
export interface MeaningMapping {
  text: string;
  means: string;
}

export interface ColumnMapping {
  /** Its letters. */
  column: string;
  /** By which it is found again if columns have moved. */
  heading?: string;
  role: ColumnRole;
  /** Why it is ignored. */
  reason?: string;
  /** It is a guess, which is asked about until it is answered or changed, or this mark is removed. */
  assumed?: boolean;
  /** Of a column of results. */
  level?: Level;
  /** Of the result or the indicator under a heading such as "Output 2". */
  code?: string;
  /** Of a column of categories. By default it is named by the `dimension` column before it. */
  dimension?: string;
  /** Where a row has several indicators, the letters of the one that this column is about. By default all of them. */
  indicatorColumn?: string;
  /** Of a `figureDate`: the letters of the column whose figures it dates. */
  figureColumn?: string;
  /** A column of figures that is an indicator of its own. */
  indicatorName?: string;
  /** What its figures are for. By default the period of their row. */
  period?: PeriodMapping;
  /** Or these months of their row's period, such as 4 to 6 for a column headed "Q2" beside a column of years. */
  months?: MonthSpan;
  /** Or the whole project. */
  total?: boolean;
  /** Each of its figures includes those of the periods before it. */
  cumulative?: boolean;
  part?: FractionPart;
  site?: string;
  categories?: CategoryMapping[];
  /** It is read only where the other column for the same figure is empty. */
  fallback?: boolean;
  /** It holds what was achieved earlier, which is added to the other column for the same figure where figures add up. */
  adds?: boolean;
  meanings?: MeaningMapping[];
}

export const ROW_ROLES = ['data', 'result', 'level', 'part', 'dates', 'source', 'ignore'] as const;

export interface RowMapping {
  row: number;
  /** The start of its words, by which it is found again if rows have moved. */
  text?: string;
  /**
   * `result`: its first cell names a result. `level`: the results under it have this level. `part`: its figures are
   * for these categories of the indicator above, or with none for its total. `dates`: its cells date the
   * figures above them. `source`: its last cell is that indicator's means of verification.
   */
  role: (typeof ROW_ROLES)[number];
  reason?: string;
  assumed?: boolean;
  level?: Level;
  categories?: CategoryMapping[];
  /** What its figures are, in the columns with the role `figure`. */
  kind?: FigureKind;
  /** What its figures are for, in the columns that do not say. */
  period?: PeriodMapping;
  part?: FractionPart;
  /** Its cells from the column `shiftFrom` on stand this many columns too far to the right. */
  shift?: number;
  shiftFrom?: string;
  /** Each line of its indicator's cell is an indicator, with the same line of the other cells. */
  split?: boolean;
}

/** What the words in a row's columns of time stand for, joined by spaces. With no days, it is the whole project. */
export interface TimeMapping extends Partial<DayRange> {
  text: string;
  /** The figures of these rows are baselines. */
  baseline?: boolean;
  assumed?: boolean;
}

/** A result that is not named by the whole of its cell, or whose level or parent its place does not give. */
export interface ResultMapping {
  text: string;
  name?: string;
  code?: string;
  level?: Level;
  /** The name or the code of its parent. Empty for none. */
  parent?: string;
  assumed?: boolean;
}

export const INDICATOR_SETTINGS = ['measure', 'per', 'accumulation', 'direction', 'totalsCount'] as const;

export interface IndicatorSettings {
  measure?: Measure;
  per?: number;
  accumulation?: Accumulation;
  direction?: Direction;
  /** Where a total disagrees with the periods inside it, the total is the actual. */
  totalsCount?: boolean;
}

/** What its own columns do not say. By default it is a `sum` of numbers, of which more is better. */
export interface IndicatorMapping extends IndicatorSettings {
  /** A cell that names it, such as `B7`. */
  cell: string;
  /** In a row that is split, from 1. */
  line?: number;
  /** The start of its name, by which it is found again if rows have moved. */
  name?: string;
  /** The name that it has on an earlier sheet, whose figures it continues. */
  sameAs?: string;
  /** The settings that are guesses. */
  assumed?: (typeof INDICATOR_SETTINGS)[number][];
}

export const CELL_READINGS = ['number', 'text', 'ignore'] as const;

export interface DatedValue {
  period: PeriodMapping;
  value: number;
}

export interface CellMapping {
  cell: string;
  /** In a row that is split, from 1. */
  line?: number;
  /** What it holds. The exception lapses if it comes to hold something else. */
  text?: string;
  /** The words of its row, by which it is found again if rows have moved. */
  rowText?: string;
  readAs: (typeof CELL_READINGS)[number];
  reason?: string;
  assumed?: boolean;
  value?: number;
  numerator?: number;
  denominator?: number;
  unit?: string;
  period?: PeriodMapping;
  /** For a cell that holds a figure for each of several periods. */
  series?: DatedValue[];
}

export const ROWS_PER_INDICATOR = ['one', 'several'] as const;
export const REPEAT_RULES = ['last', 'first', 'add'] as const;

export interface TableMapping {
  /** Empty for a CSV file. */
  sheet: string;
  headerRows: number[];
  /** By default the row after the header. */
  firstRow?: number;
  /** By default the last of the sheet. */
  lastRow?: number;
  /** With `several`, rows that name the same indicator, or none, are its periods, places or categories. */
  rowsPerIndicator?: (typeof ROWS_PER_INDICATOR)[number];
  /** What counts of several figures for the same thing. By default the last. */
  repeats?: (typeof REPEAT_RULES)[number];
  /** For a table that is all about one project, or one place. */
  project?: string;
  site?: string;
  columns: ColumnMapping[];
  /** `columns` has only corrections, and the others are read as if there were no mapping. */
  onlyCorrections?: boolean;
  periods?: TimeMapping[];
  results?: ResultMapping[];
  rows?: RowMapping[];
  indicators?: IndicatorMapping[];
  cells?: CellMapping[];
}

export type Answers = Record<string, string>;

export const FILE_DATES = ['undated', 'end'] as const;

export interface Mapping {
  decimalMark?: DecimalMark;
  dateOrder?: DateOrder;
  /** Where figures go that nothing else dates. */
  undated?: PeriodMapping;
  /** When a target for the whole project is due, if it goes beyond those of the periods. */
  end?: Day;
  /** Which of those two are guesses. */
  assumed?: (typeof FILE_DATES)[number][];
  tables: TableMapping[];
  /** The answers that it was made with. */
  answers?: Answers;
}

import type { Day } from '../../../domain/days.js';
import { asName, foldName } from '../../../domain/text.js';
import type { Categories } from '../../categories.js';
import type { DateOrder } from '../../dates.js';
import type { ReadOptions } from '../../plan.js';
import type { Place } from '../../warnings.js';
import { ambiguousDate, dateIn, dateOrderOf } from '../cell-values.js';
import { columnLetters, filledColumns, type SheetRow, textOf } from '../sheet.js';
import type { Table } from './find-tables.js';
import {
  type Column,
  type FigureColumn,
  type Heading,
  readRowKind,
  type TextHeading,
  type TextRole,
} from './headings.js';
import type { FigureCell } from './indicator-draft.js';
import { readLevelLabel } from './levels.js';
import { readPartLabel } from './part-labels.js';
import { readStage, saysWhen, type Stage } from './stages.js';

/** Columns that tell the rows of one indicator apart. */
const KEY_ROLES: Heading['role'][] = [
  'start',
  'end',
  'period',
  'year',
  'site',
  'sex',
  'dimensionValue',
  'disaggregation',
];

/** A table whose columns are named: gives a row's cells by what they mean. */
export class TableView {
  readonly resultColumns: (Column & TextHeading)[];
  readonly textRoles: TextRole[];
  /** An indicator has a row for each period, place or category. */
  readonly isLong: boolean;
  readonly indicatorCode: string | undefined;
  private readonly byRole: Map<Heading['role'], Column[]>;
  private readonly figureColumns: FigureColumn[];
  private readonly dateOrder: DateOrder | null;

  constructor(
    table: Table,
    private readonly columns: Column[],
    private readonly options: ReadOptions,
    private readonly place: Place,
  ) {
    const textColumns = columns.filter((column) => column.role !== 'figure');
    this.byRole = Map.groupBy(columns, ({ role }) => role);
    this.figureColumns = columns.filter((column) => column.role === 'figure');
    this.resultColumns = textColumns.filter(({ role }) => role === 'result');
    this.textRoles = [...new Set(textColumns.map(({ role }) => role))];
    this.isLong = KEY_ROLES.some((role) => this.byRole.has(role));
    this.indicatorCode = textColumns.find(({ role }) => role === 'indicator')?.code ?? undefined;
    const dated = (['start', 'end', 'period', 'baselineDate'] as const).map((role) => this.indexOf(role));
    this.dateOrder = dateOrderOf(
      table.rows.values().flatMap(({ cells }) => dated.map((index) => cells[index])),
      options,
    );
  }

  has(role: TextRole): boolean {
    return this.byRole.has(role);
  }

  indexOf(role: TextRole): number {
    return this.byRole.get(role)?.[0]?.index ?? -1;
  }

  roleAt(index: number): Heading['role'] | undefined {
    return this.columns.find((column) => column.index === index)?.role;
  }

  /** Of several columns of codes, the one nearest the indicator. */
  text(row: SheetRow, role: TextRole): string {
    return this.texts(row, role).at(-1) ?? '';
  }

  texts({ cells }: SheetRow, role: TextRole): string[] {
    return (
      this.byRole
        .get(role)
        ?.map(({ index }) => textOf(cells[index]))
        .filter(Boolean) ?? []
    );
  }

  /** A district beside its rows for women and men is written once. So is any such cell to the left of one that is filled. */
  filledDown(row: SheetRow, above: SheetRow | undefined): SheetRow {
    const keys = this.columns.filter(({ role }) => KEY_ROLES.includes(role)).map(({ index }) => index);
    const first = keys.findIndex((index) => row.cells[index] !== undefined);
    if (!above || first <= 0 || this.text(row, 'indicator')) return row;
    const cells = [...row.cells];
    for (const index of keys.slice(0, first)) cells[index] = above.cells[index];
    return { ...row, cells };
  }

  /** Just the first cell, if it names a level and the rest of the row is in ignored columns. */
  asBanner(row: SheetRow): SheetRow | null {
    const [first = 0, ...rest] = filledColumns(row);
    const isBanner = rest.every((index) => !this.roleAt(index)) && readLevelLabel(textOf(row.cells[first]))?.isMarked;
    return isBanner ? { ...row, cells: row.cells.slice(0, first + 1) } : null;
  }

  /** Templates explain each column in the row under the header: words where figures and dates belong. */
  isHelp(row: SheetRow, position: number): boolean {
    if (position > 0) return false;
    const cells = this.figureColumns.map(({ index }) => textOf(row.cells[index])).filter(Boolean);
    const name = this.text(row, 'indicator');
    const instructs = /^[([]?(e\.?g\b|enter|insert|describe|specify|how |what |indiqu|ej\b)/i.test(name);
    return instructs || (!name && cells.length > 0 && cells.every((text) => !/^\W*\d/.test(text)));
  }

  figures(row: SheetRow, part: Categories = []): FigureCell[] {
    const rowKind = readRowKind(this.text(row, 'rowKind'));
    const filled = this.figureColumns.filter(({ index }) => row.cells[index] !== undefined);
    const notes = (['target', 'actual'] as const).filter(
      (kind) => this.text(row, `${kind}Note`) && !filled.some((column) => column.kind === kind),
    );
    if (filled.length + notes.length === 0 && !this.isLong) return [];
    const rowStage = this.stageOf(row);
    const site = asName(this.texts(row, 'site').join(' / '));
    const common = { site: site && readPartLabel(site)?.length !== 0 ? site : null, row: row.number };
    const categories = part.length > 0 ? part : this.categoriesOf(row);
    const cells = filled.map(({ index, kind: columnKind, field, stage, sex, age }): FigureCell => {
      const kind = columnKind === 'baseline' ? columnKind : (rowKind ?? columnKind ?? 'target');
      const place = this.place.within(`cell ${columnLetters(index)}${row.number}`);
      const own: Categories = [
        ...(age ? ([['Age', age]] as Categories) : []),
        ...categories,
        ...(sex ? ([['Sex', sex]] as Categories) : []),
      ];
      return {
        ...common,
        kind,
        field,
        stage: saysWhen(stage) || stage.isTotal ? stage : (rowStage ?? stage),
        cell: row.cells[index],
        categories: own,
        note: this.text(row, `${kind}Note`),
        place,
      };
    });
    // A period may have only words, or nothing yet.
    const wordless =
      rowStage && !cells.some(({ kind }) => kind === 'target') ? new Set([...notes, 'target' as const]) : notes;
    const place = this.place.within(`row ${row.number}`);
    return [
      ...cells,
      ...Array.from(wordless, (kind): FigureCell => ({
        ...common,
        kind,
        field: 'value',
        stage: rowStage ?? { label: '' },
        cell: undefined,
        categories,
        note: this.text(row, `${kind}Note`),
        place,
      })),
    ];
  }

  private categoriesOf(row: SheetRow): Categories {
    const values = this.byRole.get('dimensionValue') ?? [];
    const pairs = (this.byRole.get('dimensionName') ?? []).map(({ index }, position) => [
      textOf(row.cells[index]),
      textOf(row.cells[values[position]?.index ?? -1]),
    ]);
    const group = this.text(row, 'disaggregation');
    const named = [...pairs, ...(readPartLabel(group) ?? [['Group', group]]), ['Sex', this.text(row, 'sex')]].flatMap(
      ([dimension, category]): Categories => (dimension && category ? [[asName(dimension), asName(category)]] : []),
    );
    return [...new Map(named.map((pair) => [foldName(pair[0]), pair])).values()].sort(([a], [b]) =>
      foldName(a) < foldName(b) ? -1 : 1,
    );
  }

  private dayOf(row: SheetRow, role: 'start' | 'end' | 'period'): Day | null {
    const index = this.indexOf(role);
    const reading = dateIn(row.cells[index], this.dateOrder);
    if (reading.kind === 'day') return reading.day;
    const place = this.place.within(`cell ${columnLetters(index)}${row.number}`);
    if (reading.kind === 'ambiguous') throw ambiguousDate(place.where, row.cells[index]);
    if (reading.kind === 'placeholder')
      place.warn('placeholder_date', `"${textOf(row.cells[index])}" is a placeholder, not a real date.`);
    return null;
  }

  /** The time that a row is for, if the table has columns for that. */
  private stageOf(row: SheetRow): Stage | undefined {
    const [start, end, single] = [this.dayOf(row, 'start'), this.dayOf(row, 'end'), this.dayOf(row, 'period')];
    const words = asName(`${this.text(row, 'period')} ${this.text(row, 'year')}`);
    const last = end ?? single ?? start;
    if (last)
      return {
        label: single ? '' : words,
        range: start && start > last ? { start: last, end: start } : { start: start ?? last, end: last },
      };
    const written = words || asName(this.text(row, 'end'));
    if (!written) return undefined;
    const { stage } = readStage(written, { ...this.options, dateOrder: this.dateOrder ?? undefined });
    return saysWhen(stage) || stage.isTotal ? { ...stage, label: written } : { label: written, isMilestone: true };
  }
}

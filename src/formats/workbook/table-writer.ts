import type { Writable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import type ExcelJS from 'devextreme-exceljs-fork';
import { Exact } from '../../domain/exact.js';
import { shorten } from '../../domain/text.js';
import { xmlSafe } from '../xml/write-xml.js';
import { HEADER_ROW } from './layout.js';

export const XLSX_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

export type Value = string | number | null | undefined;

export interface TableColumn<Item> {
  heading: string;
  width: number;
  value(item: Item): Value;
  /** A day becomes a date cell, and an amount a number. By default text is text and a number a number. */
  kind?: 'day' | 'percent' | 'decimal';
  /** A colour for the cell, as RRGGBB. */
  fill?(item: Item): string | undefined;
  /** A sign or a few words to show after the value. The cell's value stays as it is. */
  mark?(item: Item): string | false;
  /** It only links the sheets, and is hidden. */
  isRef?: boolean;
}

export interface TableSheet<Item> {
  name: string;
  title: string;
  /** A line under the title. */
  note?: string;
  columns: TableColumn<Item>[];
  items: Iterable<Item>;
  /** What to say in place of rows if there are none. */
  whenEmpty?: string;
  frozenColumns?: number;
  isBold?(item: Item): boolean;
}

const CELL_TEXT_MAX = 32_767;
/** More would not fit in a column. */
const MAX_PLACES_SHOWN = 8;
const [LINE_POINTS, ROW_POINTS_MAX] = [13, 409];
const DARK = 'FF14555F';
const FONT = { name: 'Calibri', size: 10 };
const LINE = { style: 'hair', color: { argb: 'FFB8C4C6' } } as const;

const solid = (argb: string): ExcelJS.Fill => ({ type: 'pattern', pattern: 'solid', fgColor: { argb } });

/** With enough places that nothing but zero shows as zero. */
function numberFormat(value: number, isPercent: boolean): string {
  const sign = isPercent ? '"%"' : '';
  const firstDigit = value === 0 ? 0 : -Math.floor(Math.log10(Math.abs(value)));
  if (firstDigit > MAX_PLACES_SHOWN - 2) return `0.00E+00${sign}`;
  if (isPercent) return `0.00${'#'.repeat(Math.max(0, firstDigit - 1))}${sign}`;
  return Number.isInteger(value) ? '#,##0' : `#,##0.0${'#'.repeat(Math.max(5, firstDigit + 1))}`;
}

/** The value and the number format of a cell. A string is always written as a string, so it can never be a formula. */
function contentOf(value: Value, kind: TableColumn<unknown>['kind']): [ExcelJS.CellValue, string?] {
  if (value == null || value === '') return [null, kind === 'day' ? 'yyyy-mm-dd' : undefined];
  if (typeof value === 'number') return [value, numberFormat(value, kind === 'percent')];
  if (kind === 'day' && value > '1900-03-01') return [new Date(value), 'yyyy-mm-dd'];
  // An amount with more digits than a spreadsheet keeps stays text, and so stays exact.
  if (kind === 'decimal' && new Exact(value).sd() <= 15)
    return [Number(value), `#,##0${value.replace(/^[^.]*/, '').replace(/\d/g, '0')}`];
  return [shorten(xmlSafe(value).replace(/_(?=x[0-9a-f]{4}_)/gi, '_x005F_'), CELL_TEXT_MAX)];
}

/** Not every spreadsheet program fits a row to its wrapped text, so the lines are estimated. */
function linesOf(value: ExcelJS.CellValue, width: number): number {
  if (typeof value !== 'string') return 1;
  return value.split('\n').reduce((lines, line) => lines + Math.max(1, Math.ceil(line.length / (width - 2))), 0);
}

/** Writes a workbook to a stream a row at a time, all its sheets in one style. */
export class TableWriter {
  private readonly styles = new Map<string, Partial<ExcelJS.Style>>();

  private constructor(
    private readonly stream: Writable,
    private readonly workbook: ExcelJS.stream.xlsx.WorkbookWriter,
  ) {}

  /** The library is large, so it is loaded by the first export rather than at every start. */
  static async open(stream: Writable): Promise<TableWriter> {
    const { WorkbookWriter } = (await import('devextreme-exceljs-fork')).default.stream.xlsx;
    const workbook = new WorkbookWriter({ stream, useStyles: true, useSharedStrings: true });
    workbook.creator = workbook.lastModifiedBy = 'Plumbline';
    return new TableWriter(stream, workbook);
  }

  async add<Item>({
    name,
    title,
    note,
    columns,
    items,
    whenEmpty,
    frozenColumns = 0,
    ...table
  }: TableSheet<Item>): Promise<void> {
    const hasHeader = columns.some(({ heading }) => heading);
    const sheet = this.workbook.addWorksheet(name, {
      views: [{ state: 'frozen', ySplit: hasHeader ? HEADER_ROW : 1, xSplit: frozenColumns, showGridLines: false }],
      pageSetup: {
        // eslint-disable-next-line @typescript-eslint/no-unsafe-enum-assignment -- A4. The enum exists only in the typings.
        paperSize: 9,
        orientation: 'landscape',
        fitToPage: true,
        fitToHeight: 0,
        margins: { left: 0.4, right: 0.4, top: 0.5, bottom: 0.5, header: 0.2, footer: 0.2 },
        printTitlesRow: `1:${hasHeader ? HEADER_ROW : 1}`,
      },
    });
    sheet.columns = columns.map(({ width, isRef }) => ({ width, hidden: isRef }));
    Object.assign(sheet.getRow(1).getCell(1), {
      value: contentOf(title, undefined)[0],
      font: { ...FONT, size: 14, bold: true, color: { argb: DARK } },
    });
    if (note) Object.assign(sheet.getRow(2).getCell(1), { value: note, font: { ...FONT, italic: true } });
    let number = HEADER_ROW;
    if (hasHeader) {
      const header = sheet.getRow(number++);
      const style = {
        font: { ...FONT, bold: true, color: { argb: 'FFFFFFFF' } },
        fill: solid(DARK),
        alignment: { wrapText: true, vertical: 'middle', horizontal: 'center' },
      };
      columns.forEach(({ heading }, index) =>
        Object.assign(header.getCell(index + 1), { value: contentOf(heading, undefined)[0], style }),
      );
      header.height = 30;
    }
    const first = number;
    for (const item of items) {
      const row = sheet.getRow(number++);
      let lines = 1;
      columns.forEach((column, index) => {
        const [value, numFmt] = contentOf(column.value(item), column.kind);
        if (!column.isRef) lines = Math.max(lines, linesOf(value, column.width));
        Object.assign(row.getCell(index + 1), {
          value,
          style: this.style(
            numFmt,
            column.fill?.(item),
            table.isBold?.(item),
            (value !== null && column.mark?.(item)) || '',
          ),
        });
      });
      row.height = Math.min(lines * LINE_POINTS + 3, ROW_POINTS_MAX);
      row.commit();
      // Lets the zip stream drain, and other requests in.
      if (number % 200 === 0) await setImmediate();
      if (this.stream.destroyed) return;
    }
    if (number === first && whenEmpty)
      Object.assign(sheet.getRow(number).getCell(1), { value: whenEmpty, font: { ...FONT, italic: true } });
    sheet.commit();
  }

  finish(): Promise<void> {
    return this.workbook.commit();
  }

  /** The library looks styles up by identity, so sharing them makes a large sheet several times quicker. */
  private style(numFmt?: string, fill?: string, bold = false, mark = ''): Partial<ExcelJS.Style> {
    const key = [numFmt, fill, bold, mark].join();
    const style = this.styles.get(key) ?? {
      font: { ...FONT, bold },
      alignment: { vertical: 'top', wrapText: numFmt === undefined, indent: 1, horizontal: numFmt ? 'right' : 'left' },
      border: { bottom: LINE },
      ...(numFmt && { numFmt }),
      ...(mark && { numFmt: `${numFmt ?? '@'}" ${mark}"` }),
      ...(fill && { fill: solid(`FF${fill}`) }),
    };
    this.styles.set(key, style);
    return style;
  }
}

import { stringify } from 'csv-stringify/sync';
import ExcelJS from 'devextreme-exceljs-fork';
import { readPlan } from '../../src/formats/read-file.js';

export type Rows = unknown[][];

/** A table written as lines, with `|` between its cells. */
export const table = (...lines: string[]): Rows => lines.map((line) => line.split('|').map((cell) => cell.trim()));

export const csvOf = (rows: Rows, delimiter = ',', lineEnd = '\n') =>
  stringify(rows, { delimiter, record_delimiter: lineEnd });

export async function xlsxOf(sheets: Record<string, Rows>, adjust?: (workbook: any) => void) {
  const workbook = new ExcelJS.Workbook();
  for (const [name, rows] of Object.entries(sheets))
    workbook.addWorksheet(name).addRows(rows.map((row) => row.map((cell) => (cell === '' ? null : cell))));
  adjust?.(workbook);
  return Buffer.from(await workbook.xlsx.writeBuffer());
}

export const openXlsx = (bytes: Buffer): Promise<any> => new ExcelJS.Workbook().xlsx.load(bytes as any);

export const planOf = (content: string | Buffer | Rows, options: object = {}) =>
  readPlan({
    bytes: Buffer.from(Array.isArray(content) ? csvOf(content) : (content as Buffer)),
    name: 'Plan.csv',
    options,
    today: '2026-06-15',
  });

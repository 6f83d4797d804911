import ExcelJS from 'devextreme-exceljs-fork';
import type { Rows } from './sheets.js';

export async function xlsxOf(sheets: Record<string, Rows>, adjust?: (workbook: any) => void) {
  const workbook = new ExcelJS.Workbook();
  for (const [name, rows] of Object.entries(sheets))
    workbook.addWorksheet(name).addRows(rows.map((row) => row.map((cell) => (cell === '' ? null : cell))));
  adjust?.(workbook);
  return Buffer.from(await workbook.xlsx.writeBuffer());
}

/** The rows of an exported sheet, each as its cells by heading. */
export function rowsOf(workbook: any, name: string): Record<string, any>[] {
  const sheet = workbook.getWorksheet(name);
  const headings: string[] = sheet.getRow(3).values.slice(1);
  return sheet
    .getRows(4, sheet.rowCount - 3)
    .map((row: any) => Object.fromEntries(headings.map((heading, index) => [heading, row.getCell(index + 1)])));
}

export const openXlsx = (bytes: Buffer): Promise<any> => new ExcelJS.Workbook().xlsx.load(bytes as any);

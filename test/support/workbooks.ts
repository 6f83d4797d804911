import ExcelJS from 'devextreme-exceljs-fork';
import type { Rows } from './sheets.js';

export async function xlsxOf(sheets: Record<string, Rows>, adjust?: (workbook: any) => void) {
  const workbook = new ExcelJS.Workbook();
  for (const [name, rows] of Object.entries(sheets))
    workbook.addWorksheet(name).addRows(rows.map((row) => row.map((cell) => (cell === '' ? null : cell))));
  adjust?.(workbook);
  return Buffer.from(await workbook.xlsx.writeBuffer());
}

export const openXlsx = (bytes: Buffer): Promise<any> => new ExcelJS.Workbook().xlsx.load(bytes as any);

import type { Dossier } from '../dossier.js';
import type { Exported } from '../records-reader.js';
import {
  assumptionSheet,
  breakdownSheet,
  entrySheet,
  indicatorSheet,
  matrixSheet,
  trackingSheet,
} from './result-sheets.js';
import type { TableWriter } from './table-writer.js';
import { budgetSheet, expenseSheet, summarySheet, workPlanSheet } from './work-sheets.js';

export async function writeDonorWorkbook(writer: TableWriter, dossier: Dossier, exported: Exported): Promise<void> {
  const { records } = exported;
  await writer.add(summarySheet(dossier, records));
  await writer.add(matrixSheet(dossier, records));
  await writer.add(indicatorSheet(dossier, records));
  await writer.add(trackingSheet(dossier, records));
  await writer.add(breakdownSheet(dossier));
  await writer.add(workPlanSheet(dossier, records));
  await writer.add(budgetSheet(dossier, exported));
  await writer.add(entrySheet(records));
  await writer.add(expenseSheet(dossier, records));
  await writer.add(assumptionSheet(records));
}

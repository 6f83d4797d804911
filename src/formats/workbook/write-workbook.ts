import type { LogframeView } from '../logframe-view.js';
import type { Exported } from '../native/exported.js';
import { breakdownSheet, indicatorSheet, trackingSheet } from './progress-sheets.js';
import { assumptionSheet, dimensionSheet, entrySheet, matrixSheet } from './result-sheets.js';
import type { TableWriter } from './table-writer.js';
import { budgetSheet, expenseSheet, summarySheet, workPlanSheet } from './work-sheets.js';

export async function writeDonorWorkbook(writer: TableWriter, view: LogframeView, exported: Exported): Promise<void> {
  const { records } = exported;
  await writer.add(summarySheet(view, records));
  await writer.add(matrixSheet(view, records));
  await writer.add(indicatorSheet(view, records));
  await writer.add(trackingSheet(view, records));
  await writer.add(breakdownSheet(view));
  await writer.add(workPlanSheet(view, records));
  await writer.add(budgetSheet(view, exported));
  await writer.add(entrySheet(records));
  await writer.add(expenseSheet(view, records));
  await writer.add(assumptionSheet(records));
  await writer.add(dimensionSheet(records));
}

import type { Day, DayRange } from '../../../../domain/days.js';
import { mapInSlices } from '../../../../platform/chunks.js';
import type { Logframe } from '../../../planning/logframes/logframe.entity.js';
import { KnownRecords, slotOf } from './duplicates.js';
import type { Built } from './record-builder.js';
import type { RowReport } from './table-faults.js';

/** A row of the table, as it would be stored. */
export interface Candidate {
  record: Built & { date: Day; uploadDigest: string };
  datedBy?: DayRange;
  report: RowReport;
}

/** What an upload does. A row that is in none of these lists is here already. */
export interface Changes {
  added: Candidate[];
  /** The stored entry takes the row's figures, and so keeps its id, its history and its evidence. */
  replaced: [storedId: string, Candidate][];
  /** Stored entries that the table has no row left for, each with a row for the same day and site. */
  removed: [storedId: string, Candidate][];
}

/** For `mode: "add"`. */
export async function planAdditions(candidates: Candidate[], stored: AsyncIterable<Built>[]): Promise<Changes> {
  const known = new KnownRecords();
  for (const rows of stored) for await (const row of rows) known.add(row);
  const added = candidates.filter(({ record }) => !known.claim(record.uploadDigest));
  await mapInSlices(added, ({ record, report }) => {
    if (!known.hasOtherFigureFor(record)) return;
    report.warn(
      'beside_earlier_entry',
      'That indicator already has another entry for this day and site. This one is added beside it. To correct ' +
        'an entry, use the mode "replace".',
    );
  });
  return { added, replaced: [], removed: [] };
}

/** Reports the rows that would change something closed, and totals of which only the last would count. */
export function checkChanges({ lockedThrough }: Logframe, { added, replaced, removed }: Changes): void {
  const totalled = new Set<string>();
  for (const { record, report } of new Set([...added, ...[...replaced, ...removed].map(([, row]) => row)])) {
    if (lockedThrough && record.date <= lockedThrough)
      report.fault('date', `${record.date} is locked: the logframe is closed through ${lockedThrough}`);
    if (!('periodId' in record) || !record.periodId) continue;
    if (totalled.has(slotOf(record)))
      report.fault(
        'period',
        'Another row gives the total for this period and site. Give one row with the whole figure',
      );
    totalled.add(slotOf(record));
  }
}

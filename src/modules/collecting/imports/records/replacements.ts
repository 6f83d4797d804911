import { foldName, shorten } from '../../../../domain/text.js';
import { mapInSlices } from '../../../../platform/chunks.js';
import { compareIds } from '../../../../platform/database/stored.entity.js';
import type { LogframeScope } from '../../../identity/access/scope.js';
import { barToChange } from '../../../planning/logframes/review/review-rules.js';
import type { Entry } from '../../entries/entry.entity.js';
import type { Candidate, Changes } from './changes.js';
import { digestOfRecord, slotOf } from './duplicates.js';
import type { StoredEntry } from './stored-records.js';

function describe({ nil, value, numerator, denominator, text }: Partial<Entry>): string {
  if (nil) return 'nil';
  if (numerator != null) return `${numerator} of ${String(denominator)}`;
  return value?.toString() ?? (text ? `"${shorten(text, 60)}"` : 'figures by category');
}

const placeOf = ({ indicatorId, site }: Partial<Entry>): string => `${String(indicatorId)} ${foldName(site ?? '')}`;

/** Makes the entries of one indicator, date and site those that the table gives for them. */
function replaceSlot(scope: LogframeScope, rows: Candidate[], stored: StoredEntry[], changes: Changes): void {
  // By what they say now: the table also overrules a correction that was typed since it was last uploaded.
  const byDigest = Map.groupBy(stored, digestOfRecord);
  const differing = rows.filter(({ record }) => !byDigest.get(record.uploadDigest)?.shift());
  const outdated = [...byDigest.values()]
    .flat()
    .sort((a, b) => Number(b.hasEvidence) - Number(a.hasEvidence) || compareIds(a, b));

  for (const [index, entry] of outdated.entries()) {
    const successor = differing[index];
    const row = (successor ?? rows[0]) as Candidate;
    const old = `the entry of ${entry.date} (${describe(entry)})`;
    const bar = barToChange(scope, entry);
    if (bar) {
      row.report.fault(undefined, `It would replace ${old}. ${bar}`);
    } else if (successor) {
      const evidence = entry.hasEvidence ? ' Its evidence stays attached: check that it still fits.' : '';
      row.report.warn('entry_replaced', `It replaces ${old} with ${describe(row.record)}.${evidence}`);
      changes.replaced.push([entry.id, row]);
    } else if (entry.hasEvidence) {
      row.report.fault(undefined, `It would delete ${old}, which has evidence. Give it a row, or delete it first`);
    } else {
      row.report.warn(
        'entry_deleted',
        `It also deletes ${old}, since the table has no other row for that day and site.`,
      );
      changes.removed.push([entry.id, row]);
    }
  }
  for (const row of differing.slice(outdated.length)) changes.added.push(row);
}

/** For `mode: "replace"`. */
export async function planReplacements(
  scope: LogframeScope,
  rows: Candidate[],
  stored: StoredEntry[],
): Promise<Changes> {
  const changes: Changes = { added: [], replaced: [], removed: [] };
  const [rowsIn, storedIn] = [Map.groupBy(rows, ({ record }) => slotOf(record)), Map.groupBy(stored, slotOf)];
  await mapInSlices([...rowsIn], ([slot, own]) => {
    replaceSlot(scope, own, storedIn.get(slot) ?? [], changes);
  });

  // A row for a running period is dated today, so it misses the entry that yesterday's upload made.
  const untouched = stored.filter((entry) => entry.status !== 'returned' && !rowsIn.has(slotOf(entry)));
  const untouchedAt = Map.groupBy(untouched, placeOf);
  for (const { record, datedBy, report } of changes.added) {
    if (!datedBy || (record as Partial<Entry>).periodId) continue;
    const other = untouchedAt
      .get(placeOf(record))
      ?.find(({ date, periodId }) => !periodId && date >= datedBy.start && date <= datedBy.end);
    if (other)
      report.warn(
        'beside_earlier_entry',
        `It is dated ${record.date}, so it is added beside the entry of ${other.date}. To replace that, give its date.`,
      );
  }
  return changes;
}

import type { Part } from '../../../../domain/arithmetic/figures.js';
import { toPlainText } from '../../../../domain/rich-text.js';
import { foldName } from '../../../../domain/text.js';
import type { Expense } from '../../../planning/budgets/expenses/expense.entity.js';
import type { Entry } from '../../entries/entry.entity.js';
import { digest } from '../writing/matching.js';
import type { Built } from './record-builder.js';

const partsKey = (parts: Part[] | null | undefined): string[] =>
  (parts ?? [])
    .map(({ categoryIds, value, numerator, denominator }) =>
      JSON.stringify([categoryIds, value ?? null, numerator ?? null, denominator ?? null]),
    )
    .sort();

/** What makes two rows the same report. Comments do not. */
export function digestOfRecord(record: Built): string {
  if ('indicatorId' in record) {
    const { indicatorId, date, site, value, numerator, denominator, text, breakdown, nil, periodId } = record;
    // Only where they are set, so that the digests which are stored still match.
    const extras = nil || periodId ? [Boolean(nil), periodId] : [];
    const figures = [value, numerator, denominator, text, partsKey(breakdown)];
    return digest(indicatorId, date, foldName(site ?? ''), ...figures, ...extras);
  }
  const { date, amount, currency, budgetLineId, reference, description } = record as Partial<Expense>;
  return digest(date, amount, currency, budgetLineId, reference, description && toPlainText(description));
}

/** What an entry reports on. A year's total and its last quarter share a date, and are not the same report. */
export const slotOf = ({ indicatorId, date, site, periodId }: Partial<Entry>): string =>
  [indicatorId, date, periodId, foldName(site ?? '')].join();

/** What a logframe already holds, so that uploading a table twice adds nothing. Two equal rows in one table are two. */
export class KnownRecords {
  private readonly counts = new Map<string, number>();
  private readonly slots = new Set<string>();

  add(row: Built): void {
    // One that was uploaded and then corrected here is still that row of the table.
    const key = row.uploadDigest ?? digestOfRecord(row);
    this.counts.set(key, (this.counts.get(key) ?? 0) + 1);
    if ('indicatorId' in row && row.status !== 'returned') this.slots.add(slotOf(row));
  }

  /** Whether it is here already. Each stored row answers for one row of the table. */
  claim(key: string): boolean {
    const count = this.counts.get(key) ?? 0;
    if (count > 0) this.counts.set(key, count - 1);
    return count > 0;
  }

  hasOtherFigureFor(record: Built): boolean {
    return 'indicatorId' in record && this.slots.has(slotOf(record));
  }
}

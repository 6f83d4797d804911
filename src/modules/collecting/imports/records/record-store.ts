import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { chunksOf, mapInSlices } from '../../../../platform/chunks.js';
import { bulkInsert } from '../../../../platform/database/bulk-insert.js';
import { writeContext } from '../../../../platform/database/write-context.js';
import type { LogframeScope } from '../../../identity/access/scope.js';
import { auditAs } from '../../../identity/audit/audit-rules.js';
import { Expense } from '../../../planning/budgets/expenses/expense.entity.js';
import { onArrival } from '../../../planning/logframes/review/review-rules.js';
import type { ReviewedKind } from '../../../planning/logframes/review/review.events.js';
import type { ReviewedRow } from '../../../planning/logframes/review/reviewed.entity.js';
import { Entry } from '../../entries/entry.entity.js';
import type { Candidate, Changes } from './changes.js';

const ROWS_AT_A_TIME = 2000;
const ENTITIES_AT_A_TIME = 200;

type Written = Record<ReviewedKind, Pick<ReviewedRow, 'id' | 'date'>[]>;

/** Stores the changes of an upload that has no faults. */
@Injectable()
export class RecordStore {
  constructor(private readonly em: EntityManager) {}

  async insert(
    scope: LogframeScope,
    added: Candidate[],
    onProgress: (share: number) => Promise<void>,
  ): Promise<Written> {
    const state = { logframeId: scope.logframeId, ...onArrival(scope) };
    const written: Written = { entry: [], expense: [] };
    for (const chunk of chunksOf(added, ROWS_AT_A_TIME)) {
      const fresh = await mapInSlices(chunk, ({ record }): ReviewedRow =>
        Object.assign('indicatorId' in record ? new Entry() : new Expense(), record, state),
      );
      const [entries, expenses] = [
        fresh.filter((row) => row instanceof Entry),
        fresh.filter((row) => row instanceof Expense),
      ];
      await bulkInsert(this.em, Entry, entries);
      await bulkInsert(this.em, Expense, expenses);
      written.entry.push(...entries.map(({ id, date }) => ({ id, date })));
      written.expense.push(...expenses.map(({ id, date }) => ({ id, date })));
      await onProgress((written.entry.length + written.expense.length) / added.length);
    }
    return written;
  }

  /** Through entities, so that the audit log holds what each entry said before. */
  async replace(scope: LogframeScope, { replaced, removed }: Changes, reason: string): Promise<void> {
    const successors = new Map(replaced);
    const ids = [...replaced, ...removed].map(([id]) => id);
    for (const chunk of chunksOf(ids, ENTITIES_AT_A_TIME)) {
      for (const entry of await this.em.find(Entry, { logframeId: scope.logframeId, id: { $in: chunk } })) {
        const record: Partial<Entry> | undefined = successors.get(entry.id)?.record;
        auditAs(entry, { reason });
        if (record) Object.assign(entry, record, onArrival(scope), { comment: record.comment ?? entry.comment });
        else this.em.remove(entry);
      }
      await writeContext.run({ ...writeContext.getStore(), projectId: scope.projectId }, () => this.em.flush());
      this.em.clear();
    }
  }
}

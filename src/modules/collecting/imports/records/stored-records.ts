import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { figure, queries } from '../../../../platform/database/queries.js';
import type { Expense } from '../../../planning/budgets/expenses/expense.entity.js';
import type { Entry } from '../../entries/entry.entity.js';

// What an upload is compared with. It is streamed as plain rows, since there may be very many.

const ROWS_AT_A_TIME = 2000;

export type StoredEntry = Partial<Entry> &
  Pick<Entry, 'id' | 'indicatorId' | 'date' | 'status' | 'createdBy'> & { hasEvidence: boolean };

export const storedEntries = (em: EntityManager, logframeId: string): AsyncIterable<StoredEntry> =>
  queries<{ entries: Entry }>(em)
    .selectFrom('entries')
    .select(['id', 'indicatorId', 'date', 'periodId', 'site', 'status', 'createdBy', 'uploadDigest'])
    .select(['nil', 'text', 'breakdown', figure('value'), figure('numerator'), figure('denominator')])
    .select(
      sql<boolean>`id in (select entry_id from evidence where logframe_id = ${logframeId}) is true`.as('hasEvidence'),
    )
    .where('logframeId', '=', logframeId)
    .stream(ROWS_AT_A_TIME);

export const storedExpenses = (em: EntityManager, logframeId: string): AsyncIterable<Partial<Expense>> =>
  queries<{ expenses: Expense }>(em)
    .selectFrom('expenses')
    .select(['date', 'status', 'uploadDigest', 'amount', 'currency', 'budgetLineId', 'reference', 'description'])
    .where('logframeId', '=', logframeId)
    .stream(ROWS_AT_A_TIME);

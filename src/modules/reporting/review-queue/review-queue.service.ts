import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { type RawBuilder, sql } from 'kysely';
import type { Day } from '../../../domain/days.js';
import { containsPattern, omitUndefined } from '../../../platform/database/conditions.js';
import { anyOf, queries } from '../../../platform/database/queries.js';
import { Rows } from '../../../platform/database/rows.js';
import { Transactions } from '../../../platform/database/transactions.js';
import type { Page } from '../../../platform/http/paging.js';
import { projectsOf } from '../../identity/access/grants.js';
import type { Caller } from '../../identity/access/scope.js';
import { Logframe } from '../../planning/logframes/logframe.entity.js';
import { LogframesService } from '../../planning/logframes/logframes.service.js';
import { ReviewContext } from './review-context.js';
import type { AwaitingReviewDto, ReviewQueueQuery } from './review-queue.dto.js';

/** What is submitted in these logframes. An entry under a formula awaits nobody. */
export const awaitingIn = (logframeIds: readonly string[]): RawBuilder<AwaitingReviewDto> => sql`
  select item.*, l.organisation_id, l.project_id, l.name as logframe_name, p.name as project_name,
    coalesce(item.date <= l.locked_through, false) as closed
  from (
    select 'entry' as kind, e.id, e.logframe_id, e.date, e.created_by, e.version, i.name as subject,
      (select count(*)::int from evidence where logframe_id = e.logframe_id and entry_id = e.id) as evidence,
      null::json as expense,
      coalesce(e.numerator || ' of ' || e.denominator, e.value::text, case when e.nil then 'nil' end, left(e.text, 200)) as summary
    from entries e join indicators i on i.id = e.indicator_id and i.formula is null where e.status = 'submitted'
    union all
    select 'expense', x.id, x.logframe_id, x.date, x.created_by, x.version, b.name,
      (select count(*)::int from evidence where logframe_id = x.logframe_id and expense_id = x.id),
      json_build_object('amount', x.amount::text, 'currency', x.currency, 'reference', x.reference, 'description', x.description),
      x.amount || ' ' || x.currency
    from expenses x left join budget_lines b on b.id = x.budget_line_id where x.status = 'submitted'
  ) item
  join logframes l on l.id = item.logframe_id join projects p on p.id = l.project_id
  where ${anyOf('item.logframe_id', logframeIds)}`;

@Injectable()
export class ReviewQueueService {
  constructor(
    private readonly em: EntityManager,
    private readonly rows: Rows,
    private readonly logframes: LogframesService,
    private readonly transactions: Transactions,
    private readonly context: ReviewContext,
  ) {}

  list(caller: Caller, query: ReviewQueueQuery): Promise<Page<AwaitingReviewDto>> {
    return this.transactions.snapshot(async () => {
      const page = await this.page(caller, query);
      return { ...page, items: await this.context.addTo(page.items) };
    });
  }

  private async page(caller: Caller, query: ReviewQueueQuery): Promise<Page<AwaitingReviewDto>> {
    const { page, pageSize, q, sort, kind, closed, organisationId, projectId, logframeId } = query;
    await this.logframes.checkFilters(caller, query);
    await this.rows.checkExists(Logframe, { projectId: projectsOf(caller), trashedAt: null }, logframeId);
    const where = {
      $and: [
        { projectId: projectsOf(caller, 'approve'), trashedAt: null },
        omitUndefined({ organisationId, projectId, id: logframeId }),
      ],
    };
    const logframeIds = (await this.em.find(Logframe, where, { fields: ['id'] })).map(({ id }) => id);

    const awaiting = queries<object>(this.em)
      .selectFrom(sql<AwaitingReviewDto>`(${awaitingIn(logframeIds)})`.as('awaiting'))
      .$if(kind !== undefined, (items) => items.where('kind', '=', kind ?? 'entry'))
      .$if(closed !== undefined, (items) => items.where('closed', '=', closed ?? false))
      .$if(Boolean(q), (items) => items.where('subject', 'ilike', containsPattern(q ?? '')));
    const direction = sort.startsWith('-') ? 'desc' : 'asc';
    const items = await awaiting
      .selectAll()
      .orderBy('date', direction)
      .orderBy('id', direction)
      .limit(pageSize)
      .offset((page - 1) * pageSize)
      .execute();
    const { total } = await awaiting.select(sql<number>`count(*)::int`.as('total')).executeTakeFirstOrThrow();
    return { items: items.map((item) => ({ ...item, expense: item.expense ?? undefined })), total, page, pageSize };
  }

  /** What awaits review in the days after `after`, up to and including `through`. */
  async datedBetween(logframeId: string, after: Day | null, through: Day): Promise<AwaitingReviewDto[]> {
    const { rows } = await sql<AwaitingReviewDto>`
      select * from (${awaitingIn([logframeId])}) awaiting
      where date <= ${through} and date > ${after ?? '-infinity'} order by date, id`.execute(queries(this.em));
    return rows;
  }

  /** All that the queue lists, closed or not. */
  async count(logframeIds: readonly string[]): Promise<{ entries: number; expenses: number }> {
    const { rows } = await sql<{ entries: number; expenses: number }>`
      select count(*) filter (where kind = 'entry')::int as entries, count(*) filter (where kind = 'expense')::int as expenses
      from (${awaitingIn(logframeIds)}) awaiting`.execute(queries(this.em));
    return rows[0] ?? { entries: 0, expenses: 0 };
  }
}

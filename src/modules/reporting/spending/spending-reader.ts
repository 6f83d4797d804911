import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { sql } from 'kysely';
import type { SpentLine } from '../../../domain/arithmetic/spending.js';
import type { Day } from '../../../domain/days.js';
import { Exact } from '../../../domain/exact.js';
import { anyOf, queries } from '../../../platform/database/queries.js';

/** A budget line, or with no id the expenses that have none, in one currency. */
export interface LineRow extends SpentLine {
  logframeId: string;
  name: string | null;
  category: string | null;
  activityId: string | null;
  resultId: string | null;
  currency: string;
}

type Fetched = Omit<LineRow, 'planned' | 'spent'> & { planned: string; spent: string };

@Injectable()
export class SpendingReader {
  constructor(private readonly em: EntityManager) {}

  /** In one statement. An amount that is not in its logframe's currency comes as a row of its own, in its own. */
  async lines(logframeIds: readonly string[], asOf: Day): Promise<LineRow[]> {
    const { rows } = await sql<Fetched>`
      with amounts as (
        select logframe_id, id as line_id, currency, amount as planned, 0 as spent
        from budget_lines where ${anyOf('logframe_id', logframeIds)}
        union all
        select x.logframe_id, x.budget_line_id, case when x.converted_amount is null then x.currency else l.currency end,
          0, coalesce(x.converted_amount, x.amount)
        from expenses x join logframes l on l.id = x.logframe_id
        where ${anyOf('x.logframe_id', logframeIds)} and x.status = 'approved' and x.date <= ${asOf}
      ), totals as (
        select logframe_id, line_id, currency, sum(planned) as planned, sum(spent) as spent from amounts group by 1, 2, 3
      )
      select t.logframe_id, t.currency, t.planned, t.spent, b.id, b.name, b.category, b.activity_id, a.result_id,
        case when b.id is not null then coalesce(b.start, a.start, p.start) end as start,
        case when b.id is not null then coalesce(b."end", a."end", p."end") end as "end"
      from totals t
      join logframes l on l.id = t.logframe_id
      join projects p on p.id = l.project_id
      left join budget_lines b on b.id = t.line_id
      left join activities a on a.id = b.activity_id
      order by b.id`.execute(queries(this.em));
    return rows.map((row) => ({ ...row, planned: new Exact(row.planned), spent: new Exact(row.spent) }));
  }
}

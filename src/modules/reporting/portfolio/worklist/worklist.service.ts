import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { type RawBuilder, sql } from 'kysely';
import { addDays, type Day, LAST_DAY } from '../../../../domain/days.js';
import { anyOf, queries } from '../../../../platform/database/queries.js';
import { Transactions } from '../../../../platform/database/transactions.js';
import { may, type Permission } from '../../../identity/access/roles.js';
import type { OrganisationScope } from '../../../identity/access/scope.js';
import { IS_UNREPORTED } from '../../progress/unreported.js';
import { awaitingIn } from '../../review-queue/review-queue.service.js';
import { VisibleLogframes } from '../visible-logframes.js';
import { DUE_WITHIN_DAYS, LISTED_TASKS, type TaskDto, type TasksDto, type WorklistDto } from './worklist.dto.js';

/** One row for each thing to do: its logframe, its kind, and the start, end and label of its period. */
type Things = RawBuilder<unknown>;

const NO_PERIOD = sql`null::date as start, null::date as "end", null as label`;

/** A year is reported through its quarters, so only periods with none inside them are asked for. */
const unreportedIn = (logframeIds: string[], when: RawBuilder<unknown>): Things => sql`
  select p.logframe_id, 'entry' as kind, p.start, p."end", p.label
  from periods p
  join indicators i on i.id = p.indicator_id and i.formula is null
  join logframes l on l.id = p.logframe_id and p."end" > coalesce(l.locked_through, '-infinity')
  where ${anyOf('p.logframe_id', logframeIds)} and ${when} and ${IS_UNREPORTED} and not exists (
    select from periods shorter
    where shorter.logframe_id = p.logframe_id and shorter.indicator_id = p.indicator_id and shorter.id <> p.id
      and shorter.start >= p.start and shorter."end" <= p."end")`;

function returnedIn(logframeIds: string[], authorId: string): Things {
  const isOwn = sql`
    ${anyOf('e.logframe_id', logframeIds)} and e.status = 'returned' and e.created_by = ${authorId}
    and e.date > coalesce((select locked_through from logframes where id = e.logframe_id), '-infinity')`;
  return sql`
    select e.logframe_id, 'entry' as kind, p.start, p."end", p.label
    from entries e left join lateral (
      select * from periods where logframe_id = e.logframe_id and indicator_id = e.indicator_id
        and e.date between start and "end" order by id is distinct from e.period_id, "end" - start limit 1) p on true
    where ${isOwn}
    union all select e.logframe_id, 'expense', ${NO_PERIOD} from expenses e where ${isOwn}`;
}

/** What the caller has to do, in the projects where their role lets them. */
@Injectable()
export class WorklistService {
  constructor(
    private readonly em: EntityManager,
    private readonly transactions: Transactions,
    private readonly visible: VisibleLogframes,
  ) {}

  read(scope: OrganisationScope, asOf: Day): Promise<WorklistDto> {
    return this.transactions.snapshot(async () => {
      const logframes = await this.visible.in(scope);
      const where = (permission: Permission): string[] =>
        logframes.filter((logframe) => may(logframe, permission)).map(({ id }) => id);
      const soon = asOf < addDays(LAST_DAY, -DUE_WITHIN_DAYS) ? addDays(asOf, DUE_WITHIN_DAYS) : LAST_DAY;
      const isDue = sql`p.start <= ${asOf} and p."end" between ${asOf} and ${soon}`;
      return {
        returned: await this.tasks(returnedIn(where('enter'), scope.caller.id)),
        awaitingReview: await this.tasks(
          sql`select logframe_id, kind, ${NO_PERIOD} from (${awaitingIn(where('approve'))}) awaiting where not closed`,
        ),
        overdue: await this.tasks(unreportedIn(where('enter'), sql`p."end" < ${asOf}`)),
        due: await this.tasks(unreportedIn(where('enter'), isDue)),
      };
    });
  }

  private async tasks(things: Things): Promise<TasksDto> {
    const { rows } = await sql<TaskDto & { total: number }>`
      select l.id as logframe_id, l.name as logframe_name, projects.name as project_name, t.kind, t.start, t."end",
        mode() within group (order by t.label) as label, count(*)::int, (count(*) over ())::int as total
      from (${things}) t join logframes l on l.id = t.logframe_id join projects on projects.id = l.project_id
      group by l.id, projects.id, t.kind, t.start, t."end"
      order by t."end" desc nulls last, t.start desc, projects.name, l.id, t.kind limit ${LISTED_TASKS}`.execute(
      queries(this.em),
    );
    return { total: rows[0]?.total ?? 0, items: rows };
  }
}

import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { sql } from 'kysely';
import { addDays, type Day, today } from '../../../domain/days.js';
import { quoteAll, shorten } from '../../../domain/text.js';
import { queries } from '../../../platform/database/queries.js';
import { Transactions } from '../../../platform/database/transactions.js';
import { Jobs, type Queue } from '../../../platform/jobs/jobs.js';
import { IS_UNREPORTED } from '../progress/unreported.js';
import { Notifier } from './notifier.js';

const MISSING_DATA_QUEUE: Queue<object> = { name: 'find-missing-data', cron: '5 * * * *' };

/** Far enough back to outlast an outage, and not so far that importing old periods sets off a flood. */
const LOOK_BACK_DAYS = 30;

const NAMED_IN_MESSAGE = 10;

interface Gap {
  projectId: string;
  logframeId: string;
  logframeName: string;
  end: Day;
  indicatorIds: string[];
  indicatorNames: string[];
}

/** Tells a project's team when a period has ended with nothing reported: once for each logframe and end date. */
@Injectable()
export class MissingDataJob implements OnModuleInit {
  constructor(
    private readonly em: EntityManager,
    private readonly transactions: Transactions,
    private readonly jobs: Jobs,
    private readonly notifier: Notifier,
  ) {}

  onModuleInit(): void {
    this.jobs.handle(MISSING_DATA_QUEUE, async () => {
      for (const gap of await this.findGaps()) await this.transactions.write({}, () => this.notifyOf(gap));
    });
  }

  private async findGaps(): Promise<Gap[]> {
    const { rows } = await sql<Gap>`
      select project_id, logframe_id, logframe_name, "end",
        array_agg(id order by id) as indicator_ids, array_agg(name order by id) as indicator_names
      from (
        select distinct l.project_id, l.id as logframe_id, l.name as logframe_name, p."end", i.id, i.name
        from periods p
        join indicators i on i.id = p.indicator_id and i.formula is null
        join logframes l on l.id = p.logframe_id and l.trashed_at is null and (l.locked_through is null or l.locked_through < p."end")
        join projects on projects.id = l.project_id and projects.trashed_at is null
        where p."end" < ${today()} and p."end" >= ${addDays(today(), -LOOK_BACK_DAYS)} and ${IS_UNREPORTED}
      ) silent
      group by project_id, logframe_id, logframe_name, "end"`.execute(queries(this.em));
    return rows;
  }

  private async notifyOf({
    projectId,
    logframeId,
    logframeName,
    end,
    indicatorIds,
    indicatorNames,
  }: Gap): Promise<void> {
    const named = quoteAll(indicatorNames.slice(0, NAMED_IN_MESSAGE).map((name) => shorten(name, 100)));
    const others = indicatorNames.length - NAMED_IN_MESSAGE;
    await this.notifier.notify(await this.notifier.teamOrAdmins(projectId, ['lead', 'collector']), {
      kind: 'period_without_data',
      occasion: `${logframeId}:${end}`,
      title: `A period ended on ${end} without data in "${shorten(logframeName, 100)}"`,
      message: `Nothing is reported for ${named}${others > 0 ? ` and ${others} more` : ''}.`,
      subjectIds: indicatorIds,
      projectId,
      logframeId,
    });
  }
}

import { EntityManager, LockMode } from '@mikro-orm/postgresql';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { sql } from 'kysely';
import { quoteAll, shorten } from '../../../domain/text.js';
import { queries } from '../../../platform/database/queries.js';
import { Transactions } from '../../../platform/database/transactions.js';
import { writeContext } from '../../../platform/database/write-context.js';
import { On } from '../../../platform/events/events.js';
import { Jobs, type Queue } from '../../../platform/jobs/jobs.js';
import { GRANTS } from '../../identity/access/grants.js';
import { rolesThatMay } from '../../identity/access/roles.js';
import { auditAs } from '../../identity/audit/audit-rules.js';
import { AccessNarrowed, AccessWidening } from '../../workspace/organisations/organisation.events.js';
import { Notifier } from '../notifications/notifier.js';
import { ShareLink } from './share-link.entity.js';

const ORPHANED_LINKS_QUEUE: Queue<object> = { name: 'end-orphaned-links', cron: '10 * * * *' };

const NAMED_IN_MESSAGE = 10;

/** With neither, every logframe. */
interface Within {
  organisationId?: string;
  logframeId?: string;
}

interface Orphans {
  organisationId: string;
  projectId: string;
  logframeId: string;
  logframeName: string;
  ids: string[];
}

/**
 * Ends, for good, the links whose maker may no longer share the logframe. No event announces that a key has expired,
 * so it also looks every hour, whenever a link is read or opened, and before anyone's access is widened.
 */
@Injectable()
export class OrphanedLinks implements OnModuleInit {
  constructor(
    private readonly em: EntityManager,
    private readonly transactions: Transactions,
    private readonly jobs: Jobs,
    private readonly notifier: Notifier,
  ) {}

  onModuleInit(): void {
    this.jobs.handle(ORPHANED_LINKS_QUEUE, () => this.endAll({}));
  }

  @On(AccessNarrowed)
  @On(AccessWidening)
  async followAccess({ organisationId }: AccessNarrowed | AccessWidening): Promise<void> {
    await this.em.flush();
    await this.endAll({ organisationId });
  }

  /** Joins the caller's write, or else opens its own. */
  async endAll(within: Within): Promise<void> {
    const current = writeContext.getStore();
    for (const orphans of await this.find(within)) {
      const { organisationId, projectId, logframeId } = orphans;
      const context = { ...current, organisationId, projectId, logframeId };
      const end = (): Promise<void> => this.end(orphans);
      await (current ? writeContext.run(context, end) : this.transactions.write(context, end));
    }
  }

  private async find({ organisationId, logframeId }: Within): Promise<Orphans[]> {
    const mayShare = sql`g.caller_id = s.created_by and g.project_id = l.project_id and g.role = any(${rolesThatMay('share')})`;
    const { rows } = await sql<Orphans>`
      select l.organisation_id, l.project_id, l.id as logframe_id, l.name as logframe_name, array_agg(s.id) as ids
      from share_links s join logframes l on l.id = s.logframe_id
      where s.ended_at is null
        ${organisationId ? sql`and l.organisation_id = ${organisationId}` : sql``}
        ${logframeId ? sql`and l.id = ${logframeId}` : sql``}
        and not exists (
          select from (${sql.raw(GRANTS.user.projects)}) g join users u on u.id = g.caller_id
          where ${mayShare} and u.deactivated_at is null)
        and not exists (
          select from (${sql.raw(GRANTS.key.projects)}) g join api_keys k on k.id = g.caller_id
          where ${mayShare} and (k.expires_at is null or k.expires_at > now()))
      group by l.id order by l.id`.execute(queries(this.em));
    return rows;
  }

  private async end({ projectId, logframeId, logframeName, ids }: Orphans): Promise<void> {
    const links = await this.em.find(
      ShareLink,
      { id: { $in: ids }, endedAt: null },
      { lockMode: LockMode.PESSIMISTIC_WRITE, orderBy: { id: 'asc' }, refresh: true },
    );
    const now = new Date();
    for (const link of links) auditAs(link, { reason: 'Its maker may no longer share the logframe.' }).endedAt = now;
    await this.em.flush();

    const live = links.filter(({ expiresAt }) => !expiresAt || expiresAt > now);
    if (!live[0]) return;
    const names = live.flatMap(({ name }) => (name ? shorten(name, 100) : [])).slice(0, NAMED_IN_MESSAGE);
    const [subject, them] = live.length === 1 ? ['A share link', 'it'] : [`${live.length} share links`, 'them'];
    await this.notifier.notify(await this.notifier.usersWith(projectId, ['admin']), {
      kind: 'share_link_ended',
      occasion: `ended:${live[0].id}`,
      title: `${subject} to "${shorten(logframeName, 100)}" ended`,
      message:
        `Whoever made ${them}${names.length > 0 ? ` (${quoteAll(names)})` : ''} may no longer share this logframe. ` +
        'Make a new link for anyone who should still see the report.',
      subjectIds: live.map(({ id }) => id),
      projectId,
      logframeId,
    });
  }
}

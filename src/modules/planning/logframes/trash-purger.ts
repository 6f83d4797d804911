import { type EntityClass, EntityManager, LockMode } from '@mikro-orm/postgresql';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { Row } from '../../../platform/database/stored.entity.js';
import { Transactions } from '../../../platform/database/transactions.js';
import { DAY, fromNow } from '../../../platform/durations.js';
import { Jobs, type Queue } from '../../../platform/jobs/jobs.js';
import { auditAs } from '../../identity/audit/audit-rules.js';
import { Project } from '../../workspace/projects/project.entity.js';
import { Logframe } from './logframe.entity.js';

const PURGE_QUEUE: Queue<object> = { name: 'purge-trash', cron: '41 * * * *' };

const TIME_IN_TRASH = 30 * DAY;

/** Deletes for good the projects and logframes whose time in the trash is up. */
@Injectable()
export class TrashPurger implements OnModuleInit {
  constructor(
    private readonly em: EntityManager,
    private readonly transactions: Transactions,
    private readonly jobs: Jobs,
  ) {}

  onModuleInit(): void {
    this.jobs.handle(PURGE_QUEUE, async () => {
      for (const entity of [Logframe, Project]) while (await this.purgeOne(entity));
    });
  }

  /** One to a transaction, and locked, so that a restore at the last moment either wins whole or finds nothing. */
  private purgeOne(entity: EntityClass<Row & { trashedAt: Date | null }>): Promise<boolean> {
    return this.transactions.write({}, async () => {
      const row = await this.em.findOne(
        entity,
        { trashedAt: { $lt: fromNow(-TIME_IN_TRASH) } },
        { lockMode: LockMode.PESSIMISTIC_PARTIAL_WRITE },
      );
      if (row) this.em.remove(auditAs(row, { action: 'purge' }));
      return row !== null;
    });
  }
}

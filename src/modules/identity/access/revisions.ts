import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { sql } from 'kysely';
import { notFound } from '../../../platform/http/problem.js';

/**
 * The revision of the logframe `l`, for cache keys. After a restore the same numbers come again with other data, so it
 * also names the transaction that wrote the row.
 */
export const REVISION_SQL = `l.revision || '.' || l.xmin`;

/** A logframe's revision. Raising it locks the logframe's row, which puts its writers in order. */
@Injectable()
export class Revisions {
  constructor(private readonly em: EntityManager) {}

  async raise(logframeId: string, { inTrash = false } = {}): Promise<void> {
    const { numAffectedRows } = await sql`
      update logframes set revision = revision + 1 where id = ${logframeId} and (${inTrash} or trashed_at is null)
    `.execute(this.em.getKysely());
    if (!numAffectedRows) throw notFound('logframe');
  }

  /** For a change above the logframes that alters their responses. They are locked in id order, against deadlock. */
  async raiseAllIn({ organisationId, projectId }: { organisationId: string; projectId?: string }): Promise<void> {
    await sql`
      update logframes set revision = revision + 1 where id in (
        select id from logframes
        where organisation_id = ${organisationId} ${projectId ? sql`and project_id = ${projectId}` : sql``}
        order by id for no key update)
    `.execute(this.em.getKysely());
  }
}

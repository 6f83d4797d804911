import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { sql } from 'kysely';
import { On } from '../../../platform/events/events.js';
import { LogframeChanging } from '../logframes/logframe.events.js';
import { ClosedBasis } from './closed-basis.entity.js';

/** Notes what statuses are judged by as periods are closed, and forgets it as they are reopened. */
@Injectable()
export class ClosedBases {
  constructor(private readonly em: EntityManager) {}

  @On(LogframeChanging)
  async followLock({ logframe, changes }: LogframeChanging): Promise<void> {
    const { id: logframeId, lockedThrough: before } = logframe;
    const { lockedThrough = before, tolerance = logframe.tolerance } = changes;
    if (lockedThrough === before) return;
    if ((lockedThrough ?? '') < (before ?? '')) {
      await this.em.nativeDelete(ClosedBasis, { logframeId, ...(lockedThrough && { since: { $gt: lockedThrough } }) });
      return;
    }
    await sql`
      insert into closed_bases (id, created_at, logframe_id, indicator_id, since, baseline, direction, tolerance)
      select gen_random_uuid(), now(), i.logframe_id, i.id, min(p."end"), i.baseline, i.direction, ${tolerance}::numeric
      from indicators i join periods p on p.logframe_id = i.logframe_id and p.indicator_id = i.id
      where i.logframe_id = ${logframeId} and p."end" > ${before ?? '-infinity'}::date and p."end" <= ${lockedThrough}::date
      group by i.id
    `.execute(this.em.getKysely());
  }
}

import { EntityManager, raw } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { requireConfirmation } from '../../../platform/database/dependents.js';
import { Rows } from '../../../platform/database/rows.js';
import { On } from '../../../platform/events/events.js';
import { IndicatorRedefining } from '../../planning/indicators/indicator.events.js';
import { refuseIfAnyLocked } from '../../planning/logframes/lockable.js';
import { Logframe } from '../../planning/logframes/logframe.entity.js';
import { CategoriesRemoving } from '../../workspace/organisations/organisation.events.js';
import { Entry } from './entry.entity.js';

/** Checks and adjusts the entries when something that they depend on is about to change. */
@Injectable()
export class EntriesListener {
  constructor(
    private readonly em: EntityManager,
    private readonly rows: Rows,
  ) {}

  @On(IndicatorRedefining)
  async confirmNewMeaning({ indicator: { id: indicatorId, logframeId }, confirm }: IndicatorRedefining): Promise<void> {
    const [earliest, entries] = await this.em.findAndCount(
      Entry,
      { logframeId, indicatorId },
      { orderBy: { date: 'asc' }, limit: 1 },
    );
    refuseIfAnyLocked(
      await this.rows.get(Logframe, { id: logframeId }),
      earliest.map(({ date }) => date),
    );
    requireConfirmation(confirm, { entries }, 'A new measure, accumulation or formula changes the meaning of');
  }

  @On(CategoriesRemoving)
  async dropParts({ organisationId, categoryIds, confirm }: CategoriesRemoving): Promise<void> {
    const inOrganisation = 'logframe_id in (select id from logframes where organisation_id = ?)';
    const namesOne = 'breakdown @> any(array[?]::jsonb[])';
    const patterns = categoryIds.map((id) => JSON.stringify([{ categoryIds: [id] }]));
    const entries = await this.em.find(Entry, {
      [raw(`${inOrganisation} and ${namesOne}`, [organisationId, patterns])]: [],
    });
    requireConfirmation(
      confirm,
      { entries: entries.length },
      'These would keep their totals but lose parts of their breakdowns',
    );
    for (const entry of entries) {
      const kept = entry.breakdown?.filter((part) => !part.categoryIds.some((id) => categoryIds.includes(id)));
      entry.breakdown = kept?.length ? kept : null;
    }
  }
}

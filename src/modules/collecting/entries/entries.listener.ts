import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { shorten } from '../../../domain/text.js';
import { requireConfirmation } from '../../../platform/database/dependents.js';
import { Rows } from '../../../platform/database/rows.js';
import { On } from '../../../platform/events/events.js';
import { Problem } from '../../../platform/http/problem.js';
import { Indicator } from '../../planning/indicators/indicator.entity.js';
import { IndicatorRedefining } from '../../planning/indicators/indicator.events.js';
import { refuseIfAnyLocked } from '../../planning/logframes/lockable.js';
import { Logframe } from '../../planning/logframes/logframe.entity.js';
import { ItemsApproving } from '../../planning/logframes/review/review.events.js';
import { Entry } from './entry.entity.js';

/** Holds entries and their indicators to each other when either is about to change. */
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
    requireConfirmation(
      confirm,
      { entries },
      'A new measure, accumulation, per, carryForward or formula changes the meaning of',
    );
  }

  @On(ItemsApproving)
  async refuseUnderFormula({ rows }: ItemsApproving): Promise<void> {
    const entries = rows.filter((row) => row instanceof Entry);
    if (entries.length === 0) return;
    const ids = [...new Set(entries.map(({ indicatorId }) => indicatorId))];
    const indicator = await this.em.findOne(Indicator, { id: { $in: ids }, formula: { $ne: null } });
    const entry = entries.find(({ indicatorId }) => indicatorId === indicator?.id);
    if (!indicator || !entry) return;
    const cause = `"${shorten(indicator.name, 100)}" is now worked out by a formula`;
    throw new Problem('conflict', `${cause}, so its entry ${entry.id} would never count. Return or delete it.`);
  }
}

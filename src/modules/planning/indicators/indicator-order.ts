import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { sql } from 'kysely';
import { queries } from '../../../platform/database/queries.js';
import type { Indicator } from './indicator.entity.js';

type Member = Pick<Indicator, 'id' | 'logframeId' | 'resultId'>;

/**
 * Keeps the indicators of a result numbered from 0. Those that only make way keep their versions, so that adding or
 * deleting one indicator does not fail an `If-Match` on another.
 */
@Injectable()
export class IndicatorOrder {
  constructor(private readonly em: EntityManager) {}

  /** Makes room among the others of its result, by default at the end, and gives the position to store. */
  async makeRoom(indicator: Member, wanted = Infinity): Promise<number> {
    const siblings = await this.siblingsOf(indicator);
    const position = Math.min(wanted, siblings.length);
    await this.number(siblings.toSpliced(position, 0, null));
    return position;
  }

  async closeGap(indicator: Member): Promise<void> {
    await this.number(await this.siblingsOf(indicator));
  }

  /** Imported indicators may share a position, and then stand in the order of their ids. */
  private async siblingsOf({ id, logframeId, resultId }: Member): Promise<(string | null)[]> {
    const siblings = await queries<{ indicators: Indicator }>(this.em)
      .selectFrom('indicators')
      .select('id')
      .where('logframeId', '=', logframeId)
      .where('resultId', '=', resultId)
      .where('id', '!=', id)
      .orderBy('position')
      .orderBy('id')
      .execute();
    return siblings.map((sibling) => sibling.id);
  }

  private async number(ids: (string | null)[]): Promise<void> {
    if (ids.every((id) => id === null)) return;
    await sql`
      update indicators set position = place - 1
      from unnest(${ids}::uuid[]) with ordinality as ordered (id, place)
      where indicators.id = ordered.id and position <> place - 1
    `.execute(this.em.getKysely());
  }
}

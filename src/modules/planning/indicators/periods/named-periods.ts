import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { sql } from 'kysely';
import { contains, type DayRange, describeRange } from '../../../../domain/days.js';
import { anyOf } from '../../../../platform/database/queries.js';
import { Rows } from '../../../../platform/database/rows.js';
import { Problem } from '../../../../platform/http/problem.js';
import { refuseIfAnyLocked } from '../../logframes/lockable.js';
import { Logframe } from '../../logframes/logframe.entity.js';
import type { Period } from './period.entity.js';

/** Guards the periods that entries name by `periodId`, whatever the status of those entries. */
@Injectable()
export class NamedPeriods {
  constructor(
    private readonly em: EntityManager,
    private readonly rows: Rows,
  ) {}

  /** The foreign key would refuse too, but it cannot say which period. */
  async checkRemoval(periods: readonly Period[]): Promise<void> {
    const named = await this.entryDates(periods);
    const period = periods.find(({ id }) => named.has(id));
    if (!period) return;
    throw new Problem(
      'conflict',
      `Entries name the period ${describeRange(period)}, so it cannot be removed. Change or clear their periodId first.`,
    );
  }

  async checkMove(period: Period, to: DayRange): Promise<void> {
    if (describeRange(to) === describeRange(period)) return;
    const dates = (await this.entryDates([period])).get(period.id);
    if (!dates) return;
    if (!contains(to, dates)) {
      const outside = dates.start < to.start ? dates.start : dates.end;
      throw new Problem(
        'conflict',
        `An entry of ${outside} names the period, and would fall outside ${describeRange(to)}. Change that entry first.`,
      );
    }
    // Such an entry is the total since the start, so another start makes it another figure.
    if (to.start !== period.start)
      refuseIfAnyLocked(await this.rows.get(Logframe, { id: period.logframeId }), [dates.start]);
  }

  /** By period, the first and last dates of the entries that name it. In SQL, since planning may not import entries. */
  private async entryDates(periods: readonly Period[]): Promise<Map<string, DayRange>> {
    const [first] = periods;
    if (!first) return new Map();
    const ids = periods.map(({ id }) => id);
    const { rows } = await sql<DayRange & { id: string }>`
      select period_id as id, min(date) as start, max(date) as "end" from entries
      where logframe_id = ${first.logframeId} and ${anyOf('period_id', ids)} group by period_id
    `.execute(this.em.getKysely());
    return new Map(rows.map((row) => [row.id, row]));
  }
}

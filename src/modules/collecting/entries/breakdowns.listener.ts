import { EntityManager, raw } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import type { Figures, Part } from '../../../domain/arithmetic/figures.js';
import { type Day, describeRange } from '../../../domain/days.js';
import type { Scale } from '../../../domain/indicator-kind.js';
import { MAX_PARTS } from '../../../domain/limits.js';
import { shorten } from '../../../domain/text.js';
import { requireConfirmation } from '../../../platform/database/dependents.js';
import { On } from '../../../platform/events/events.js';
import { Problem } from '../../../platform/http/problem.js';
import { Indicator } from '../../planning/indicators/indicator.entity.js';
import { Period } from '../../planning/indicators/periods/period.entity.js';
import { refuseIfAnyLocked } from '../../planning/logframes/lockable.js';
import { Logframe } from '../../planning/logframes/logframe.entity.js';
import { excessFaults } from '../../workspace/organisations/dimensions/figure-rules.js';
import { mergeCategories, removeCategories } from '../../workspace/organisations/dimensions/regroup-parts.js';
import { CategoriesChanging, OverlapChanging } from '../../workspace/organisations/organisation.events.js';
import { Entry } from './entry.entity.js';

/** The breakdown of an entry, or of a period's target. */
interface Breakdown {
  row: Entry | Period;
  indicator: Indicator;
  /** The day by which a lock closes it. */
  day: Day;
  total: Figures;
  parts: Part[];
}

/** A `ratio` gives a rate, even where its measure is a number. */
const scaleOf = ({ measure, per, formula }: Indicator): Scale =>
  measure === 'number' && formula?.operation === 'ratio' ? { measure: 'average', per: per ?? 100 } : { measure, per };

function refusal({ row, indicator }: Breakdown, cause: string): Problem {
  const subject = row instanceof Entry ? `entry of ${row.date}` : `target for ${describeRange(row)}`;
  return new Problem('conflict', `In "${shorten(indicator.name, 100)}", the ${subject} (${row.id}) ${cause}.`);
}

/** Keeps the breakdowns of entries and of targets true when a dimension changes. */
@Injectable()
export class BreakdownsListener {
  constructor(private readonly em: EntityManager) {}

  @On(CategoriesChanging)
  async regroup({ organisationId, changes, confirm }: CategoriesChanging): Promise<void> {
    const { mergedInto, removed, overlapping } = changes;
    const breakdowns = await this.naming(organisationId, [...mergedInto.keys(), ...removed]);
    const isRemoved = (id: string): boolean => removed.has(mergedInto.get(id) ?? id);
    const losers = breakdowns.filter(({ parts }) => parts.some(({ categoryIds }) => categoryIds.some(isRemoved)));
    const entries = losers.filter(({ row }) => row instanceof Entry).length;
    requireConfirmation(
      confirm,
      { entries, periods: losers.length - entries },
      'These would keep their totals but lose parts of their breakdowns',
    );
    await this.refuseIfClosed(breakdowns);

    for (const breakdown of breakdowns) {
      const { row, indicator } = breakdown;
      const merged = mergeCategories(scaleOf(indicator), breakdown.parts, changes);
      if (!merged) {
        const reason = overlapping ? 'the categories overlap' : 'they are not all counts or all fractions';
        throw refusal(breakdown, `has parts that the merge would join, and they cannot be added: ${reason}`);
      }
      const parts = removeCategories(scaleOf(indicator), merged, changes);
      if (parts.length > Math.max(MAX_PARTS, merged.length))
        throw refusal(breakdown, `would need more than ${MAX_PARTS} parts to keep its other figures`);
      const stored = parts.length > 0 ? parts : null;
      if (row instanceof Entry) {
        row.breakdown = stored;
      } else {
        row.targetBreakdown = stored;
        // The indicator's ETag stands for its periods too.
        indicator.updatedAt = new Date();
      }
    }
    await this.em.flush();
  }

  /** It decides what is unspecified, and which parts are added for other dimensions, so it changes figures. */
  @On(OverlapChanging)
  async checkOverlap({ dimension, catalogue }: OverlapChanging): Promise<void> {
    const ids = dimension.categories.map(({ id }) => id);
    const breakdowns = await this.naming(dimension.organisationId, ids);
    await this.refuseIfClosed(breakdowns);
    if (dimension.overlapping) return;
    for (const breakdown of breakdowns) {
      const own = breakdown.parts.filter(({ categoryIds }) => categoryIds.some((id) => ids.includes(id)));
      const [fault] = excessFaults(scaleOf(breakdown.indicator), breakdown.total, own, catalogue);
      if (fault) throw refusal(breakdown, `shows that the categories overlap: its breakdown ${fault}`);
    }
  }

  private async naming(organisationId: string, categoryIds: string[]): Promise<Breakdown[]> {
    if (categoryIds.length === 0) return [];
    const inOrganisation = 'logframe_id in (select id from logframes where organisation_id = ?)';
    const patterns = categoryIds.map((id) => JSON.stringify([{ categoryIds: [id] }]));
    const namesOne = (column: string): object => ({
      [raw(`${inOrganisation} and ${column} @> any(array[?]::jsonb[])`, [organisationId, patterns])]: [],
    });
    const rows = [
      ...(await this.em.find(Entry, namesOne('breakdown'))),
      ...(await this.em.find(Period, namesOne('target_breakdown'))),
    ];
    const rowsOf = Map.groupBy(rows, ({ indicatorId }) => indicatorId);
    const indicators = await this.em.find(Indicator, { id: { $in: [...rowsOf.keys()] } });
    return indicators.flatMap((indicator) =>
      (rowsOf.get(indicator.id) ?? []).map((row) =>
        row instanceof Entry
          ? { row, indicator, day: row.date, total: row, parts: row.breakdown ?? [] }
          : { row, indicator, day: row.end, total: { value: row.target }, parts: row.targetBreakdown ?? [] },
      ),
    );
  }

  private async refuseIfClosed(breakdowns: readonly Breakdown[]): Promise<void> {
    const byLogframe = Map.groupBy(breakdowns, ({ row }) => row.logframeId);
    for (const logframe of await this.em.find(Logframe, { id: { $in: [...byLogframe.keys()] } }))
      refuseIfAnyLocked(logframe, byLogframe.get(logframe.id)?.map(({ day }) => day) ?? []);
  }
}

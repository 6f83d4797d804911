import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { sql } from 'kysely';
import { Standings } from '../../../domain/arithmetic/standings.js';
import { today } from '../../../domain/days.js';
import { Exact, roundPercent } from '../../../domain/exact.js';
import { multiplierOf } from '../../../domain/indicator-kind.js';
import { anyOf, queries } from '../../../platform/database/queries.js';
import { EntriesService } from '../../collecting/entries/entries.service.js';
import type { EntryDto } from '../../collecting/entries/entry.dto.js';
import { periodBefore, shortestHolding } from '../progress/period-context.js';
import type { Placed } from '../progress/period-context.js';
import { ProgressReader } from '../progress/progress-reader.js';
import { presentStanding } from '../progress/progress.presenter.js';
import { overlapsOf } from './overlaps.js';
import type { AwaitingReviewDto } from './review-queue.dto.js';

/** Sets beside each entry what a reviewer judges it by. Call it inside a snapshot. */
@Injectable()
export class ReviewContext {
  constructor(
    private readonly em: EntityManager,
    private readonly reader: ProgressReader,
    private readonly entries: EntriesService,
  ) {}

  async addTo(items: readonly AwaitingReviewDto[]): Promise<AwaitingReviewDto[]> {
    const entries = new Map<string, EntryDto>();
    for (const [organisationId, own] of Map.groupBy(items, (item) => item.organisationId))
      for (const entry of await this.entries.getAll(organisationId, own)) entries.set(entry.id, entry);
    const indicatorIds = [...new Set([...entries.values()].map(({ indicatorId }) => indicatorId))];
    const logframeIds = [...new Set(items.map(({ logframeId }) => logframeId))];
    const indicators = indicatorIds.length > 0 ? await this.reader.indicators({ logframeIds, indicatorIds }) : [];
    const standings = new Standings(indicators, today());
    const byId = new Map(indicators.map((facts) => [facts.id, presentStanding(facts, standings.progress(facts))]));
    const reported = await this.reportedFor(logframeIds, indicatorIds);
    return items.map((item) => {
      const entry = entries.get(item.id);
      const indicator = entry && byId.get(entry.indicatorId);
      if (!indicator) return item;
      const { periods } = indicator;
      const period =
        periods.find(({ id }) => id === entry.periodId) ??
        shortestHolding(periods, { start: item.date, end: item.date });
      const others = (reported.get(indicator.id) ?? []).filter(({ id }) => id !== entry.id);
      const { numerator, denominator } = entry;
      return {
        ...item,
        entry,
        indicator,
        period,
        previousPeriod: period && periodBefore(periods, period),
        rate:
          numerator !== null && denominator
            ? roundPercent(new Exact(numerator).times(multiplierOf(indicator)).div(denominator))
            : null,
        overlaps: overlapsOf(entry, others, indicator, period),
      };
    });
  }

  /** By indicator. What was returned is not going to count. */
  private async reportedFor(logframeIds: string[], indicatorIds: string[]): Promise<Map<string, Placed[]>> {
    const { rows } = await sql<Placed>`
      select id, indicator_id, date, period_id, site from entries
      where ${anyOf('logframe_id', logframeIds)} and ${anyOf('indicator_id', indicatorIds)} and status <> 'returned'`.execute(
      queries(this.em),
    );
    return Map.groupBy(rows, ({ indicatorId }) => indicatorId);
  }
}

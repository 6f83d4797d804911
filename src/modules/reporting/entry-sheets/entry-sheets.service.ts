import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { sql } from 'kysely';
import { coded } from '../../../charts/formatting.js';
import { Standings } from '../../../domain/arithmetic/standings.js';
import type { DayRange } from '../../../domain/days.js';
import { anyOf, queries } from '../../../platform/database/queries.js';
import { Rows } from '../../../platform/database/rows.js';
import { Transactions } from '../../../platform/database/transactions.js';
import { invalid } from '../../../platform/http/problem.js';
import { EntriesService } from '../../collecting/entries/entries.service.js';
import { may } from '../../identity/access/roles.js';
import type { LogframeScope } from '../../identity/access/scope.js';
import { Logframe } from '../../planning/logframes/logframe.entity.js';
import { barToChange } from '../../planning/logframes/review/review-rules.js';
import { holdsOthers, periodBefore, type Placed } from '../progress/period-context.js';
import { COUNTED_SITE, ProgressReader } from '../progress/progress-reader.js';
import { presentLogframe } from '../progress/progress.presenter.js';
import type { EntrySheetDto, EntrySheetQuery, SheetEntryDto, SheetIndicatorDto } from './entry-sheet.dto.js';
import { likeliestPeriod, ReportingPeriods } from './reporting-periods.js';
import { rowsOf } from './sheet-rows.js';

const indicatorOf = ({ indicatorId }: { indicatorId: string }): string => indicatorId;

@Injectable()
export class EntrySheetsService {
  constructor(
    private readonly em: EntityManager,
    private readonly rows: Rows,
    private readonly transactions: Transactions,
    private readonly periods: ReportingPeriods,
    private readonly progress: ProgressReader,
    private readonly entries: EntriesService,
  ) {}

  read(scope: LogframeScope, { start, end, asOf }: EntrySheetQuery): Promise<EntrySheetDto> {
    if (start && !end) throw invalid('end', 'is required with start');
    return this.transactions.snapshot(async () => {
      const periods = await this.periods.of(scope.logframeId);
      const period = end
        ? periods.find((candidate) => candidate.end === end && candidate.start === (start ?? candidate.start))
        : likeliestPeriod(periods, asOf);
      return { period, indicators: period ? await this.indicatorsFor(scope, period, asOf) : [] };
    });
  }

  private async indicatorsFor(scope: LogframeScope, days: DayRange, asOf: string): Promise<SheetIndicatorDto[]> {
    const logframeIds = [scope.logframeId];
    const facts = (await this.progress.indicators({ logframeIds })).filter(({ formula }) => !formula);
    const { results, indicators } = presentLogframe(
      await this.progress.results(logframeIds),
      facts,
      new Standings(facts, asOf),
    );
    const resultNames = new Map(results.map((result) => [result.id, coded(result)]));
    const entries = Map.groupBy(await this.entriesIn(scope, days), indicatorOf);
    const sites = Map.groupBy(await this.sitesIn(scope), indicatorOf);

    const placed = indicators.flatMap((indicator) => {
      const { id, periods } = indicator;
      const period = periods.find(({ start, end }) => start === days.start && end === days.end);
      const known = (sites.get(id) ?? []).map(({ site }) => site);
      return period ? [{ indicator, period, rows: rowsOf(periods, period, entries.get(id) ?? [], known) }] : [];
    });
    const single = await this.inFull(
      scope,
      placed.flatMap(({ rows }) => rows.flatMap(({ entryIds }) => (entryIds.length === 1 ? entryIds : []))),
    );
    return placed.map(({ indicator, period, rows }) => ({
      ...indicator,
      resultName: resultNames.get(indicator.resultId) ?? '',
      period,
      previousPeriod: periodBefore(indicator.periods, period),
      holdsShorterPeriods: holdsOthers(indicator.periods, period),
      rows: rows.map(({ site, entryIds }) => ({
        site,
        entryCount: entryIds.length,
        entry: single.get(entryIds[0] ?? ''),
      })),
    }));
  }

  private async entriesIn({ logframeId }: LogframeScope, { start, end }: DayRange): Promise<Placed[]> {
    const { rows } = await sql<Placed>`
      select id, indicator_id, date, period_id, ${COUNTED_SITE} as site from entries
      where logframe_id = ${logframeId} and date between ${start} and ${end}`.execute(queries(this.em));
    return rows;
  }

  /** The oldest spelling of each comes first. */
  private async sitesIn({ logframeId }: LogframeScope): Promise<Pick<Placed, 'indicatorId' | 'site'>[]> {
    const { rows } = await sql<Pick<Placed, 'indicatorId' | 'site'>>`
      select indicator_id, ${COUNTED_SITE} as site from entries where logframe_id = ${logframeId}
      group by 1, 2 order by min(sequence)`.execute(queries(this.em));
    return rows;
  }

  private async inFull(scope: LogframeScope, ids: string[]): Promise<Map<string, SheetEntryDto>> {
    const { lockedThrough } = await this.rows.get(Logframe, { id: scope.logframeId });
    const { rows } = await sql<{ entryId: string; count: number }>`
      select entry_id, count(*)::int from evidence
      where logframe_id = ${scope.logframeId} and ${anyOf('entry_id', ids)} group by 1`.execute(queries(this.em));
    const evidence = new Map(rows.map(({ entryId, count }) => [entryId, count]));
    return new Map(
      (
        await this.entries.getAll(
          scope.organisationId,
          ids.map((id) => ({ id })),
        )
      ).map((entry) => [
        entry.id,
        {
          ...entry,
          evidence: evidence.get(entry.id) ?? 0,
          editable: may(scope, 'enter') && !barToChange(scope, entry) && entry.date > (lockedThrough ?? ''),
        },
      ]),
    );
  }
}

import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { sql } from 'kysely';
import type { Day } from '../../../domain/days.js';
import { queries } from '../../../platform/database/queries.js';
import { IS_UNREPORTED } from '../progress/unreported.js';
import type { ReportingPeriodDto } from './entry-sheet.dto.js';

/** The period that someone most likely came to report: the last that is open and has ended, or else the one running. */
export function likeliestPeriod(periods: readonly ReportingPeriodDto[], asOf: Day): ReportingPeriodDto | undefined {
  const open = periods.filter(({ closed }) => !closed);
  const lastEnd = open.findLast(({ end }) => end <= asOf)?.end;
  return (
    open.find(({ end, unreported, awaitingReview }) => end === lastEnd && unreported + awaitingReview > 0) ??
    open.find(({ start, end }) => start <= asOf && asOf < end) ??
    open.find(({ end }) => end === lastEnd) ??
    open[0] ??
    periods.at(-1)
  );
}

/** Periods belong to indicators. Those with the same days are one reporting period of the logframe. */
@Injectable()
export class ReportingPeriods {
  constructor(private readonly em: EntityManager) {}

  async of(logframeId: string): Promise<ReportingPeriodDto[]> {
    const { rows } = await sql<ReportingPeriodDto>`
      select p.start, p."end", mode() within group (order by p.label) as label, count(*)::int as indicators,
        count(*) filter (where ${IS_UNREPORTED})::int as unreported,
        sum((select count(*) from entries e
          where e.logframe_id = p.logframe_id and e.indicator_id = p.indicator_id and e.status = 'submitted'
            and e.date between p.start and p."end"))::int as awaiting_review,
        coalesce(p."end" <= (select locked_through from logframes where id = ${logframeId}), false) as closed
      from periods p join indicators i on i.id = p.indicator_id and i.formula is null
      where p.logframe_id = ${logframeId}
      group by p.start, p."end" order by p."end", p.start desc`.execute(queries(this.em));
    return rows;
  }
}

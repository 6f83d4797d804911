import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { sql } from 'kysely';
import { compareDays, type Day } from '../../../../domain/days.js';
import { anyOf, queries } from '../../../../platform/database/queries.js';
import { compareIds } from '../../../../platform/database/stored.entity.js';
import { Transactions } from '../../../../platform/database/transactions.js';
import { ReviewQueueService } from '../../review-queue/review-queue.service.js';
import type { OrganisationScope } from '../../../identity/access/scope.js';
import { presentByCurrency } from '../../spending/budget.presenter.js';
import { SpendingReader } from '../../spending/spending-reader.js';
import type { OverviewQuery } from '../portfolio.dto.js';
import { countIndicators } from '../standings/indicator-counts.js';
import { IndicatorSurvey } from '../standings/indicator-survey.js';
import { type VisibleLogframe, VisibleLogframes } from '../visible-logframes.js';
import { type DashboardDto, LISTED_OVERDUE, type OverdueDto, type OverdueListDto } from './dashboard.dto.js';

type Due = Pick<OverdueDto, 'id' | 'name' | 'logframeId' | 'dueOn'>;

function presentOverdue(due: Due[], logframes: VisibleLogframe[]): OverdueListDto {
  const oldest = due.toSorted((a, b) => compareDays(a.dueOn, b.dueOn) || compareIds(a, b)).slice(0, LISTED_OVERDUE);
  const items = oldest.flatMap((item) =>
    logframes
      .filter(({ id }) => id === item.logframeId)
      .map(({ projectId, projectName }) => ({ ...item, projectId, projectName })),
  );
  return { total: due.length, items };
}

@Injectable()
export class DashboardService {
  constructor(
    private readonly em: EntityManager,
    private readonly transactions: Transactions,
    private readonly visible: VisibleLogframes,
    private readonly survey: IndicatorSurvey,
    private readonly spending: SpendingReader,
    private readonly reviewQueue: ReviewQueueService,
  ) {}

  read(scope: OrganisationScope, { asOf, programId }: OverviewQuery): Promise<DashboardDto> {
    return this.transactions.snapshot(async () => {
      const visible = await this.visible.in(scope, programId);
      const logframes = visible.filter(({ inPortfolio }) => inPortfolio);
      const logframeIds = logframes.map(({ id }) => id);
      const indicators = await this.survey.of(logframeIds, asOf);
      const unreported = indicators.flatMap((indicator) =>
        indicator.overdueSince ? { ...indicator, dueOn: indicator.overdueSince } : [],
      );
      return {
        asOf,
        projects: new Set(logframes.map(({ projectId }) => projectId)).size,
        indicators: countIndicators(indicators),
        spending: presentByCurrency(await this.spending.lines(logframeIds, asOf), asOf),
        overdueReporting: presentOverdue(unreported, logframes),
        overdueMilestones: presentOverdue(await this.overdueMilestones(logframeIds, asOf), logframes),
        awaitingReview: await this.reviewQueue.count(visible.map(({ id }) => id)),
      };
    });
  }

  private async overdueMilestones(logframeIds: string[], asOf: Day): Promise<Due[]> {
    const { rows } = await sql<Due>`
      select m.id, m.name, m.logframe_id, m.due_on from milestones m
      where ${anyOf('m.logframe_id', logframeIds)} and m.due_on < ${asOf} and (m.completed_on is null or m.completed_on > ${asOf})
        and 'cancelled' is distinct from (
          select status from status_updates u
          where u.logframe_id = m.logframe_id and u.activity_id = m.activity_id and u.date <= ${asOf}
          order by u.date desc, u.id desc limit 1)`.execute(queries(this.em));
    return rows;
  }
}

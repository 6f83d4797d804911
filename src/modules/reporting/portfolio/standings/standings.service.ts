import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { Transactions } from '../../../../platform/database/transactions.js';
import { mapPage, type Page } from '../../../../platform/http/paging.js';
import type { OrganisationScope } from '../../../identity/access/scope.js';
import { Logframe } from '../../../planning/logframes/logframe.entity.js';
import { ProjectsService } from '../../../workspace/projects/projects.service.js';
import { countIndicators } from './indicator-counts.js';
import { IndicatorSurvey } from './indicator-survey.js';
import type { ProjectStandingDto, StandingsQuery } from './standings.dto.js';

@Injectable()
export class StandingsService {
  constructor(
    private readonly em: EntityManager,
    private readonly transactions: Transactions,
    private readonly projects: ProjectsService,
    private readonly survey: IndicatorSurvey,
  ) {}

  list(scope: OrganisationScope, query: StandingsQuery): Promise<Page<ProjectStandingDto>> {
    return this.transactions.snapshot(async () => {
      const page = await this.projects.list(scope, { ...query, trashed: false });
      const logframes = await this.em.find(
        Logframe,
        { projectId: { $in: page.items.map(({ id }) => id) }, trashedAt: null },
        { orderBy: { id: 'asc' } },
      );
      const surveyed = await this.survey.of(
        logframes.map(({ id }) => id),
        query.asOf,
      );
      const indicators = Map.groupBy(surveyed, ({ logframeId }) => logframeId);
      return mapPage(page, (project) => ({
        ...project,
        projectId: project.id,
        logframes: logframes
          .filter(({ projectId }) => projectId === project.id)
          .map(({ id, name, lockedThrough }) => ({
            logframeId: id,
            name,
            lockedThrough,
            indicators: countIndicators(indicators.get(id) ?? []),
          })),
      }));
    });
  }
}

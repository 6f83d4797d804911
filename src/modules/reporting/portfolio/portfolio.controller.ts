import { Controller, Get, Query } from '@nestjs/common';
import { type Cacheable, RespondsFromCache } from '../../../platform/cache/cached-responses.js';
import { type Page, PageOf } from '../../../platform/http/paging.js';
import { Responds } from '../../../platform/http/responses.js';
import { ApiTag } from '../../../platform/openapi/api-tag.decorator.js';
import { Explained } from '../../../platform/openapi/explained.decorator.js';
import { Allow } from '../../identity/access/allow.decorator.js';
import { type OrganisationScope, Scope } from '../../identity/access/scope.js';
import { AsOfQuery } from '../progress/progress.dto.js';
import { DashboardDto } from './dashboard/dashboard.dto.js';
import { DashboardService } from './dashboard/dashboard.service.js';
import { PORTFOLIO_DOCS } from './portfolio.docs.js';
import { OverviewQuery, PortfolioItemDto, PortfolioQuery } from './portfolio.dto.js';
import { PortfolioService } from './portfolio.service.js';
import { ProjectStandingDto, StandingsQuery } from './standings/standings.dto.js';
import { StandingsService } from './standings/standings.service.js';
import { WorklistDto } from './worklist/worklist.dto.js';
import { WorklistService } from './worklist/worklist.service.js';

@ApiTag('Portfolio', 'How the whole organisation stands, across the projects that you may read.')
@Explained(PORTFOLIO_DOCS)
@Controller('api/v1/organisations/:organisationId')
export class PortfolioController {
  constructor(
    private readonly portfolio: PortfolioService,
    private readonly dashboard: DashboardService,
    private readonly standings: StandingsService,
    private readonly worklist: WorklistService,
  ) {}

  @Get('portfolio')
  @Allow('read')
  @RespondsFromCache('Read each library indicator, combined across projects', PageOf(PortfolioItemDto))
  list(@Scope() scope: OrganisationScope, @Query() query: PortfolioQuery): Promise<Cacheable<Page<PortfolioItemDto>>> {
    return this.portfolio.list(scope, query);
  }

  @Get('dashboard')
  @Allow('read')
  @Responds(200, 'Read how the organisation stands, in one call', DashboardDto)
  overview(@Scope() scope: OrganisationScope, @Query() query: OverviewQuery): Promise<DashboardDto> {
    return this.dashboard.read(scope, query);
  }

  @Get('standings')
  @Allow('read')
  @Responds(200, 'List the projects, with how the indicators of each logframe stand', PageOf(ProjectStandingDto))
  projects(@Scope() scope: OrganisationScope, @Query() query: StandingsQuery): Promise<Page<ProjectStandingDto>> {
    return this.standings.list(scope, query);
  }

  @Get('worklist')
  @Allow('read')
  @Responds(200, 'Read what is due, overdue, returned to you or awaiting you', WorklistDto)
  tasks(@Scope() scope: OrganisationScope, @Query() { asOf }: AsOfQuery): Promise<WorklistDto> {
    return this.worklist.read(scope, asOf);
  }
}

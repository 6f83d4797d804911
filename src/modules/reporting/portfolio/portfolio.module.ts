import { Module } from '@nestjs/common';
import { ProjectsModule } from '../../workspace/projects/projects.module.js';
import { ReviewQueueModule } from '../review-queue/review-queue.module.js';
import { OrganisationsModule } from '../../workspace/organisations/organisations.module.js';
import { ProgressModule } from '../progress/progress.module.js';
import { SpendingModule } from '../spending/spending.module.js';
import { DashboardService } from './dashboard/dashboard.service.js';
import { PortfolioController } from './portfolio.controller.js';
import { PortfolioService } from './portfolio.service.js';
import { IndicatorSurvey } from './standings/indicator-survey.js';
import { StandingsService } from './standings/standings.service.js';
import { VisibleLogframes } from './visible-logframes.js';
import { WorklistService } from './worklist/worklist.service.js';

@Module({
  imports: [OrganisationsModule, ProjectsModule, ProgressModule, SpendingModule, ReviewQueueModule],
  controllers: [PortfolioController],
  providers: [VisibleLogframes, PortfolioService, DashboardService, IndicatorSurvey, StandingsService, WorklistService],
  exports: [VisibleLogframes],
})
export class PortfolioModule {}

import { Module } from '@nestjs/common';
import { ReviewQueueModule } from '../../collecting/review-queue/review-queue.module.js';
import { OrganisationsModule } from '../../workspace/organisations/organisations.module.js';
import { ProgressModule } from '../progress/progress.module.js';
import { SpendingModule } from '../spending/spending.module.js';
import { DashboardService } from './dashboard/dashboard.service.js';
import { PortfolioController } from './portfolio.controller.js';
import { PortfolioService } from './portfolio.service.js';
import { VisibleLogframes } from './visible-logframes.js';

@Module({
  imports: [OrganisationsModule, ProgressModule, SpendingModule, ReviewQueueModule],
  controllers: [PortfolioController],
  providers: [VisibleLogframes, PortfolioService, DashboardService],
  exports: [VisibleLogframes],
})
export class PortfolioModule {}

import { Module } from '@nestjs/common';
import { EntrySheetsModule } from './entry-sheets/entry-sheets.module.js';
import { ExportsModule } from './exports/exports.module.js';
import { NotificationsModule } from './notifications/notifications.module.js';
import { PortfolioModule } from './portfolio/portfolio.module.js';
import { ProgressModule } from './progress/progress.module.js';
import { ReportsModule } from './reports/reports.module.js';
import { ReviewQueueModule } from './review-queue/review-queue.module.js';
import { SpendingModule } from './spending/spending.module.js';

/** What is read from all the rest: progress, spending, exports and reports. */
@Module({
  imports: [
    ReviewQueueModule,
    EntrySheetsModule,
    ProgressModule,
    SpendingModule,
    PortfolioModule,
    ExportsModule,
    ReportsModule,
    NotificationsModule,
  ],
})
export class ReportingModule {}

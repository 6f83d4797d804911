import { Module } from '@nestjs/common';
import { ExportsModule } from '../exports/exports.module.js';
import { NotificationsModule } from '../notifications/notifications.module.js';
import { OrphanedLinks } from './orphaned-links.js';
import { ReportPageController } from './report-page.controller.js';
import { ShareLinksController } from './share-links.controller.js';
import { ShareLinksService } from './share-links.service.js';

@Module({
  imports: [ExportsModule, NotificationsModule],
  controllers: [ShareLinksController, ReportPageController],
  providers: [ShareLinksService, OrphanedLinks],
})
export class ReportsModule {}

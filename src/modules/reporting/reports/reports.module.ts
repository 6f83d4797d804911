import { Module } from '@nestjs/common';
import { ExportsModule } from '../exports/exports.module.js';
import { ReportPageController } from './report-page.controller.js';
import { ShareLinksController } from './share-links.controller.js';
import { ShareLinksService } from './share-links.service.js';

@Module({
  imports: [ExportsModule],
  controllers: [ShareLinksController, ReportPageController],
  providers: [ShareLinksService],
})
export class ReportsModule {}

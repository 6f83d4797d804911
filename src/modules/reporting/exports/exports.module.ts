import { Module } from '@nestjs/common';
import { ActivitiesModule } from '../../planning/activities/activities.module.js';
import { OrganisationsModule } from '../../workspace/organisations/organisations.module.js';
import { PortfolioModule } from '../portfolio/portfolio.module.js';
import { ProgressModule } from '../progress/progress.module.js';
import { SpendingModule } from '../spending/spending.module.js';
import { ExportsController } from './exports.controller.js';
import { ExportsService } from './exports.service.js';
import { RecordsReader } from './records-reader.js';
import { SnapshotReader } from './snapshot-reader.js';

@Module({
  imports: [OrganisationsModule, ActivitiesModule, ProgressModule, SpendingModule, PortfolioModule],
  controllers: [ExportsController],
  providers: [SnapshotReader, RecordsReader, ExportsService],
  exports: [SnapshotReader],
})
export class ExportsModule {}

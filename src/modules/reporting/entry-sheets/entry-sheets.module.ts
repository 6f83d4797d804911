import { Module } from '@nestjs/common';
import { EntriesModule } from '../../collecting/entries/entries.module.js';
import { ProgressModule } from '../progress/progress.module.js';
import { EntrySheetsController } from './entry-sheets.controller.js';
import { EntrySheetsService } from './entry-sheets.service.js';
import { ReportingPeriods } from './reporting-periods.js';

@Module({
  imports: [EntriesModule, ProgressModule],
  controllers: [EntrySheetsController],
  providers: [EntrySheetsService, ReportingPeriods],
})
export class EntrySheetsModule {}

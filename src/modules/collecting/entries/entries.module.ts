import { Module } from '@nestjs/common';
import { LogframesModule } from '../../planning/logframes/logframes.module.js';
import { OrganisationsModule } from '../../workspace/organisations/organisations.module.js';
import { BreakdownsListener } from './breakdowns.listener.js';
import { EntriesController } from './entries.controller.js';
import { EntriesListener } from './entries.listener.js';
import { EntriesService } from './entries.service.js';
import { EntryChecker } from './entry-checker.js';
import { EntrySaver } from './entry-saver.js';

@Module({
  imports: [OrganisationsModule, LogframesModule],
  controllers: [EntriesController],
  providers: [EntriesService, EntryChecker, EntrySaver, EntriesListener, BreakdownsListener],
  exports: [EntriesService],
})
export class EntriesModule {}

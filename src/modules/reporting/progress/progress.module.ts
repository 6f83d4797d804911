import { Module } from '@nestjs/common';
import { OrganisationsModule } from '../../workspace/organisations/organisations.module.js';
import { ProgressReader } from './progress-reader.js';
import { ProgressController } from './progress.controller.js';
import { ProgressService } from './progress.service.js';

@Module({
  imports: [OrganisationsModule],
  controllers: [ProgressController],
  providers: [ProgressService, ProgressReader],
  exports: [ProgressService, ProgressReader],
})
export class ProgressModule {}

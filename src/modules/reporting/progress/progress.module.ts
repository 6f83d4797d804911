import { Module } from '@nestjs/common';
import { OrganisationsModule } from '../../workspace/organisations/organisations.module.js';
import { ExplanationService } from './explanation/explanation.service.js';
import { ProgressReader } from './progress-reader.js';
import { ProgressController } from './progress.controller.js';
import { ProgressService } from './progress.service.js';
import { SplitsService } from './splits/splits.service.js';

@Module({
  imports: [OrganisationsModule],
  controllers: [ProgressController],
  providers: [ProgressService, ExplanationService, SplitsService, ProgressReader],
  exports: [ProgressService, ProgressReader],
})
export class ProgressModule {}

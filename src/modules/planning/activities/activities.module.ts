import { Module } from '@nestjs/common';
import { ActivitiesController } from './activities.controller.js';
import { ActivitiesService } from './activities.service.js';
import { MilestonesController } from './milestones/milestones.controller.js';
import { MilestonesService } from './milestones/milestones.service.js';
import { StatusUpdatesController } from './status-updates/status-updates.controller.js';
import { StatusUpdatesService } from './status-updates/status-updates.service.js';
import { WorkloadController } from './workload/workload.controller.js';

@Module({
  controllers: [ActivitiesController, WorkloadController, MilestonesController, StatusUpdatesController],
  providers: [ActivitiesService, MilestonesService, StatusUpdatesService],
  exports: [ActivitiesService],
})
export class ActivitiesModule {}

import { Controller, Get } from '@nestjs/common';
import { Responds } from '../../../../platform/http/responses.js';
import { ApiTag } from '../../../../platform/openapi/api-tag.decorator.js';
import { Allow } from '../../../identity/access/allow.decorator.js';
import { type LogframeScope, Scope } from '../../../identity/access/scope.js';
import { ActivitiesService } from '../activities.service.js';
import { WorkloadDto } from './workload.dto.js';

@ApiTag('Activities')
@Controller('api/v1/logframes/:logframeId/workload')
export class WorkloadController {
  constructor(private readonly activities: ActivitiesService) {}

  @Get()
  @Allow('read')
  @Responds(200, 'Read who carries how much of the activities that are not completed or cancelled', WorkloadDto)
  read(@Scope() scope: LogframeScope): Promise<WorkloadDto> {
    return this.activities.workload(scope);
  }
}

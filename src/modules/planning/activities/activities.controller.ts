import { Body, Controller, Delete, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { ConfirmQuery } from '../../../platform/http/dto.js';
import { type Page, PageOf } from '../../../platform/http/paging.js';
import { Responds } from '../../../platform/http/responses.js';
import { ApiTag } from '../../../platform/openapi/api-tag.decorator.js';
import { Explained } from '../../../platform/openapi/explained.decorator.js';
import { Allow } from '../../identity/access/allow.decorator.js';
import { type LogframeScope, Scope } from '../../identity/access/scope.js';
import { ACTIVITIES_DOCS } from './activities.docs.js';
import { ActivitiesService } from './activities.service.js';
import { ActivitiesQuery, ActivityDto, CreateActivityDto, UpdateActivityDto } from './activity.dto.js';

@ApiTag(
  'Activities',
  'The work plan: the tasks that bring about each result, with their dates, deliverables and resources.',
)
@Explained(ACTIVITIES_DOCS)
@Controller('api/v1/logframes/:logframeId/activities')
export class ActivitiesController {
  constructor(private readonly activities: ActivitiesService) {}

  @Get()
  @Allow('read')
  @Responds(200, 'List the activities of a logframe', PageOf(ActivityDto))
  list(@Scope() scope: LogframeScope, @Query() query: ActivitiesQuery): Promise<Page<ActivityDto>> {
    return this.activities.list(scope, query);
  }

  @Post()
  @Allow('design')
  @Responds(201, 'Create an activity', ActivityDto)
  create(@Scope() scope: LogframeScope, @Body() body: CreateActivityDto): Promise<ActivityDto> {
    return this.activities.create(scope, body);
  }

  @Get(':id')
  @Allow('read')
  @Responds(200, 'Read an activity', ActivityDto)
  get(@Scope() scope: LogframeScope, @Param('id') id: string): Promise<ActivityDto> {
    return this.activities.get(scope, id);
  }

  @Patch(':id')
  @Allow('design')
  @Responds(200, 'Change an activity', ActivityDto)
  update(
    @Scope() scope: LogframeScope,
    @Param('id') id: string,
    @Body() body: UpdateActivityDto,
  ): Promise<ActivityDto> {
    return this.activities.update(scope, id, body);
  }

  @Delete(':id')
  @Allow('design')
  @Responds(204, 'Delete an activity; its budget lines stay, unassigned')
  remove(@Scope() scope: LogframeScope, @Param('id') id: string, @Query() { confirm }: ConfirmQuery): Promise<void> {
    return this.activities.remove(scope, id, confirm);
  }
}

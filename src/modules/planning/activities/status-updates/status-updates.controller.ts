import { Body, Controller, Delete, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { type Page, PageOf } from '../../../../platform/http/paging.js';
import { Responds } from '../../../../platform/http/responses.js';
import { ApiTag } from '../../../../platform/openapi/api-tag.decorator.js';
import { Explained } from '../../../../platform/openapi/explained.decorator.js';
import { Allow } from '../../../identity/access/allow.decorator.js';
import { type LogframeScope, Scope } from '../../../identity/access/scope.js';
import {
  CreateStatusUpdateDto,
  StatusUpdateDto,
  StatusUpdatesQuery,
  UpdateStatusUpdateDto,
} from './status-update.dto.js';
import { STATUS_UPDATES_DOCS } from './status-updates.docs.js';
import { StatusUpdatesService } from './status-updates.service.js';

@ApiTag('Status updates', 'Dated reports of how an activity stands. The latest one gives the activity its status.')
@Explained(STATUS_UPDATES_DOCS)
@Controller('api/v1/logframes/:logframeId/status-updates')
export class StatusUpdatesController {
  constructor(private readonly statusUpdates: StatusUpdatesService) {}

  @Get()
  @Allow('read')
  @Responds(200, 'List status updates, the latest first', PageOf(StatusUpdateDto))
  list(@Scope() scope: LogframeScope, @Query() query: StatusUpdatesQuery): Promise<Page<StatusUpdateDto>> {
    return this.statusUpdates.list(scope, query);
  }

  @Post()
  @Allow('enter')
  @Responds(201, 'Report how an activity stands', StatusUpdateDto)
  create(@Scope() scope: LogframeScope, @Body() body: CreateStatusUpdateDto): Promise<StatusUpdateDto> {
    return this.statusUpdates.create(scope, body);
  }

  @Get(':id')
  @Allow('read')
  @Responds(200, 'Read a status update', StatusUpdateDto)
  get(@Scope() scope: LogframeScope, @Param('id') id: string): Promise<StatusUpdateDto> {
    return this.statusUpdates.get(scope, id);
  }

  @Patch(':id')
  @Allow('enter')
  @Responds(200, 'Change a status update', StatusUpdateDto)
  update(
    @Scope() scope: LogframeScope,
    @Param('id') id: string,
    @Body() body: UpdateStatusUpdateDto,
  ): Promise<StatusUpdateDto> {
    return this.statusUpdates.update(scope, id, body);
  }

  @Delete(':id')
  @Allow('enter')
  @Responds(204, 'Delete a status update')
  remove(@Scope() scope: LogframeScope, @Param('id') id: string): Promise<void> {
    return this.statusUpdates.remove(scope, id);
  }
}

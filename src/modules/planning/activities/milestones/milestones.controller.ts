import { Body, Controller, Delete, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { type Page, PageOf } from '../../../../platform/http/paging.js';
import { Responds } from '../../../../platform/http/responses.js';
import { ApiTag } from '../../../../platform/openapi/api-tag.decorator.js';
import { Explained } from '../../../../platform/openapi/explained.decorator.js';
import { Allow } from '../../../identity/access/allow.decorator.js';
import { type LogframeScope, Scope } from '../../../identity/access/scope.js';
import { CreateMilestoneDto, MilestoneDto, MilestonesQuery, UpdateMilestoneDto } from './milestone.dto.js';
import { MILESTONES_DOCS } from './milestones.docs.js';
import { MilestonesService } from './milestones.service.js';

@ApiTag('Milestones', 'Points in an activity that are due on one day, such as a contract being signed.')
@Explained(MILESTONES_DOCS)
@Controller('api/v1/logframes/:logframeId/milestones')
export class MilestonesController {
  constructor(private readonly milestones: MilestonesService) {}

  @Get()
  @Allow('read')
  @Responds(200, 'List the milestones of a logframe', PageOf(MilestoneDto))
  list(@Scope() scope: LogframeScope, @Query() query: MilestonesQuery): Promise<Page<MilestoneDto>> {
    return this.milestones.list(scope, query);
  }

  @Post()
  @Allow('design')
  @Responds(201, 'Create a milestone', MilestoneDto)
  create(@Scope() scope: LogframeScope, @Body() body: CreateMilestoneDto): Promise<MilestoneDto> {
    return this.milestones.create(scope, body);
  }

  @Get(':id')
  @Allow('read')
  @Responds(200, 'Read a milestone', MilestoneDto)
  get(@Scope() scope: LogframeScope, @Param('id') id: string): Promise<MilestoneDto> {
    return this.milestones.get(scope, id);
  }

  @Patch(':id')
  @Allow('design')
  @Responds(200, 'Change a milestone, or mark it as completed', MilestoneDto)
  update(
    @Scope() scope: LogframeScope,
    @Param('id') id: string,
    @Body() body: UpdateMilestoneDto,
  ): Promise<MilestoneDto> {
    return this.milestones.update(scope, id, body);
  }

  @Delete(':id')
  @Allow('design')
  @Responds(204, 'Delete a milestone')
  remove(@Scope() scope: LogframeScope, @Param('id') id: string): Promise<void> {
    return this.milestones.remove(scope, id);
  }
}

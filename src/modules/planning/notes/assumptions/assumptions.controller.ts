import { Body, Controller, Delete, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { type Page, PageOf } from '../../../../platform/http/paging.js';
import { Responds } from '../../../../platform/http/responses.js';
import { ApiTag } from '../../../../platform/openapi/api-tag.decorator.js';
import { Allow } from '../../../identity/access/allow.decorator.js';
import { type LogframeScope, Scope } from '../../../identity/access/scope.js';
import { AssumptionDto, AssumptionsQuery, CreateAssumptionDto, UpdateAssumptionDto } from './assumption.dto.js';
import { AssumptionsService } from './assumptions.service.js';

@ApiTag(
  'Assumptions',
  "What a result relies on that is outside the project's control, and the risk that it does not hold.",
)
@Controller('api/v1/logframes/:logframeId/assumptions')
export class AssumptionsController {
  constructor(private readonly assumptions: AssumptionsService) {}

  @Get()
  @Allow('read')
  @Responds(200, 'List the assumptions of a logframe', PageOf(AssumptionDto))
  list(@Scope() scope: LogframeScope, @Query() query: AssumptionsQuery): Promise<Page<AssumptionDto>> {
    return this.assumptions.list(scope, query);
  }

  @Post()
  @Allow('design')
  @Responds(201, 'Create an assumption', AssumptionDto)
  create(@Scope() scope: LogframeScope, @Body() body: CreateAssumptionDto): Promise<AssumptionDto> {
    return this.assumptions.create(scope, body);
  }

  @Get(':id')
  @Allow('read')
  @Responds(200, 'Read an assumption', AssumptionDto)
  get(@Scope() scope: LogframeScope, @Param('id') id: string): Promise<AssumptionDto> {
    return this.assumptions.get(scope, id);
  }

  @Patch(':id')
  @Allow('design')
  @Responds(200, 'Change an assumption', AssumptionDto)
  update(
    @Scope() scope: LogframeScope,
    @Param('id') id: string,
    @Body() body: UpdateAssumptionDto,
  ): Promise<AssumptionDto> {
    return this.assumptions.update(scope, id, body);
  }

  @Delete(':id')
  @Allow('design')
  @Responds(204, 'Delete an assumption')
  remove(@Scope() scope: LogframeScope, @Param('id') id: string): Promise<void> {
    return this.assumptions.remove(scope, id);
  }
}

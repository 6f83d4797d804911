import { Body, Controller, Delete, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { ConfirmQuery } from '../../../platform/http/dto.js';
import { type Page, PageOf } from '../../../platform/http/paging.js';
import { Responds } from '../../../platform/http/responses.js';
import { ApiTag } from '../../../platform/openapi/api-tag.decorator.js';
import { Explained } from '../../../platform/openapi/explained.decorator.js';
import { Allow } from '../../identity/access/allow.decorator.js';
import { type LogframeScope, Scope } from '../../identity/access/scope.js';
import { CreateResultDto, ResultDto, ResultsQuery, UpdateResultDto } from './result.dto.js';
import { RESULTS_DOCS } from './results.docs.js';
import { ResultsService } from './results.service.js';

@ApiTag(
  'Results',
  'What a project wants to bring about, as a tree: outputs lead to outcomes, and outcomes to an impact.',
)
@Explained(RESULTS_DOCS)
@Controller('api/v1/logframes/:logframeId/results')
export class ResultsController {
  constructor(private readonly results: ResultsService) {}

  @Get()
  @Allow('read')
  @Responds(200, 'List the results of a logframe', PageOf(ResultDto))
  list(@Scope() scope: LogframeScope, @Query() query: ResultsQuery): Promise<Page<ResultDto>> {
    return this.results.list(scope, query);
  }

  @Post()
  @Allow('design')
  @Responds(201, 'Create a result', ResultDto)
  create(@Scope() scope: LogframeScope, @Body() body: CreateResultDto): Promise<ResultDto> {
    return this.results.create(scope, body);
  }

  @Get(':id')
  @Allow('read')
  @Responds(200, 'Read a result', ResultDto)
  get(@Scope() scope: LogframeScope, @Param('id') id: string): Promise<ResultDto> {
    return this.results.get(scope, id);
  }

  @Patch(':id')
  @Allow('design')
  @Responds(200, 'Change, move or reorder a result', ResultDto)
  update(@Scope() scope: LogframeScope, @Param('id') id: string, @Body() body: UpdateResultDto): Promise<ResultDto> {
    return this.results.update(scope, id, body);
  }

  @Delete(':id')
  @Allow('design')
  @Responds(204, 'Delete a result and all under it')
  remove(@Scope() scope: LogframeScope, @Param('id') id: string, @Query() { confirm }: ConfirmQuery): Promise<void> {
    return this.results.remove(scope, id, confirm);
  }
}

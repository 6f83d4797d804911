import { Body, Controller, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import { ConfirmQuery } from '../../../platform/http/dto.js';
import { type Page, PageOf } from '../../../platform/http/paging.js';
import { Responds } from '../../../platform/http/responses.js';
import { ApiTag } from '../../../platform/openapi/api-tag.decorator.js';
import { Explained } from '../../../platform/openapi/explained.decorator.js';
import { Allow, SignedIn } from '../../identity/access/allow.decorator.js';
import {
  type Caller,
  CurrentCaller,
  type LogframeScope,
  type ProjectScope,
  Scope,
} from '../../identity/access/scope.js';
import {
  AllLogframesQuery,
  CreateLogframeDto,
  LogframeDto,
  LogframesQuery,
  UpdateLogframeDto,
} from './logframe.dto.js';
import { LOGFRAMES_DOCS } from './logframes.docs.js';
import { LogframesService } from './logframes.service.js';

@ApiTag(
  'Logframes',
  "A logframe (logical framework) is a project's plan. It also holds all that is reported against it.",
)
@Explained(LOGFRAMES_DOCS)
@Controller('api/v1')
export class LogframesController {
  constructor(private readonly logframes: LogframesService) {}

  @Get('logframes')
  @SignedIn()
  @Responds(200, 'List all the logframes that you may read', PageOf(LogframeDto))
  listAll(@CurrentCaller() caller: Caller, @Query() query: AllLogframesQuery): Promise<Page<LogframeDto>> {
    return this.logframes.list(caller, query);
  }

  @Get('projects/:projectId/logframes')
  @Allow('read')
  @Responds(200, 'List the logframes of a project', PageOf(LogframeDto))
  list(@Scope() { caller, projectId }: ProjectScope, @Query() query: LogframesQuery): Promise<Page<LogframeDto>> {
    return this.logframes.list(caller, { ...query, projectId });
  }

  @Post('projects/:projectId/logframes')
  @Allow('design')
  @Responds(201, 'Create a logframe', LogframeDto)
  create(@Scope() scope: ProjectScope, @Body() body: CreateLogframeDto): Promise<LogframeDto> {
    return this.logframes.create(scope, body);
  }

  @Get('logframes/:logframeId')
  @Allow('read')
  @Responds(200, 'Read a logframe', LogframeDto)
  get(@Scope() scope: LogframeScope): Promise<LogframeDto> {
    return this.logframes.get(scope);
  }

  @Patch('logframes/:logframeId')
  @Allow('design')
  @Responds(200, 'Change a logframe, or close or reopen its periods', LogframeDto)
  update(@Scope() scope: LogframeScope, @Body() body: UpdateLogframeDto): Promise<LogframeDto> {
    return this.logframes.update(scope, body);
  }

  @Delete('logframes/:logframeId')
  @Allow('design')
  @Responds(204, 'Put a logframe in the trash for 30 days')
  trash(@Scope() scope: LogframeScope, @Query() { confirm }: ConfirmQuery): Promise<void> {
    return this.logframes.trash(scope, confirm);
  }

  @Post('logframes/:logframeId/restore')
  @Allow('design', { inTrash: true })
  @Responds(200, 'Bring a logframe back from the trash', LogframeDto)
  restore(@Scope() scope: LogframeScope): Promise<LogframeDto> {
    return this.logframes.restore(scope);
  }
}

import { Body, Controller, Post } from '@nestjs/common';
import { Responds } from '../../../platform/http/responses.js';
import { ApiTag } from '../../../platform/openapi/api-tag.decorator.js';
import { Allow } from '../../identity/access/allow.decorator.js';
import { type ProjectScope, Scope } from '../../identity/access/scope.js';
import { LogframeDto } from '../logframes/logframe.dto.js';
import { CopyLogframeDto } from './copy.dto.js';
import { TemplatesService } from './templates.service.js';

@ApiTag('Logframes')
@Controller('api/v1/projects/:projectId/logframes/copy')
export class TemplatesController {
  constructor(private readonly templates: TemplatesService) {}

  @Post()
  @Allow('design')
  @Responds(
    201,
    'Create a logframe from another, without its data',
    LogframeDto,
    'It gets the results, indicators, periods, assumptions, work plan and budget lines.',
  )
  copy(@Scope() scope: ProjectScope, @Body() body: CopyLogframeDto): Promise<LogframeDto> {
    return this.templates.copy(scope, body);
  }
}

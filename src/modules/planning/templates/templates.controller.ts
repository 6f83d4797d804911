import { Body, Controller, Post } from '@nestjs/common';
import { Responds } from '../../../platform/http/responses.js';
import { ApiTag } from '../../../platform/openapi/api-tag.decorator.js';
import { Explained } from '../../../platform/openapi/explained.decorator.js';
import { Allow } from '../../identity/access/allow.decorator.js';
import { type ProjectScope, Scope } from '../../identity/access/scope.js';
import { LogframeDto } from '../logframes/logframe.dto.js';
import { CopyLogframeDto } from './copy.dto.js';
import { TEMPLATES_DOCS } from './templates.docs.js';
import { TemplatesService } from './templates.service.js';

@ApiTag('Logframes')
@Explained(TEMPLATES_DOCS)
@Controller('api/v1/projects/:projectId/logframes/copy')
export class TemplatesController {
  constructor(private readonly templates: TemplatesService) {}

  @Post()
  @Allow('design')
  @Responds(201, 'Copy the plan of another logframe', LogframeDto)
  copy(@Scope() scope: ProjectScope, @Body() body: CopyLogframeDto): Promise<LogframeDto> {
    return this.templates.copy(scope, body);
  }
}

import { Body, Controller, Delete, Get, Param, Patch, Post, Query, Res } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { RespondsWithFile } from '../../../platform/http/download.js';
import { type Page, PageOf } from '../../../platform/http/paging.js';
import { TakesUpload, type Upload, Uploaded } from '../../../platform/http/request-body.js';
import { Responds } from '../../../platform/http/responses.js';
import { ApiTag } from '../../../platform/openapi/api-tag.decorator.js';
import { Explained } from '../../../platform/openapi/explained.decorator.js';
import { Allow } from '../../identity/access/allow.decorator.js';
import { type LogframeScope, Scope } from '../../identity/access/scope.js';
import { EVIDENCE_DOCS } from './evidence.docs.js';
import { CreateEvidenceDto, EvidenceDto, EvidenceQuery, UpdateEvidenceDto, UploadEvidenceDto } from './evidence.dto.js';
import { EvidenceService } from './evidence.service.js';
import { MAX_EVIDENCE_MEGABYTES } from './file-types.js';

@ApiTag('Evidence', 'Links and files that back up an entry or an expense, such as an attendance sheet or a receipt.')
@Explained(EVIDENCE_DOCS)
@Controller('api/v1/logframes/:logframeId/evidence')
export class EvidenceController {
  constructor(private readonly evidence: EvidenceService) {}

  @Get()
  @Allow('read')
  @Responds(200, 'List the links and files on entries and expenses', PageOf(EvidenceDto))
  list(@Scope() scope: LogframeScope, @Query() query: EvidenceQuery): Promise<Page<EvidenceDto>> {
    return this.evidence.list(scope, query);
  }

  @Post()
  @Allow('enter')
  @Responds(201, 'Attach a link to an entry or an expense', EvidenceDto)
  create(@Scope() scope: LogframeScope, @Body() body: CreateEvidenceDto): Promise<EvidenceDto> {
    return this.evidence.create(scope, body);
  }

  @Get(':id')
  @Allow('read')
  @Responds(200, 'Read a piece of evidence', EvidenceDto)
  get(@Scope() scope: LogframeScope, @Param('id') id: string): Promise<EvidenceDto> {
    return this.evidence.get(scope, id);
  }

  @Patch(':id')
  @Allow('enter')
  @Responds(200, 'Rename a piece of evidence', EvidenceDto)
  update(
    @Scope() scope: LogframeScope,
    @Param('id') id: string,
    @Body() body: UpdateEvidenceDto,
  ): Promise<EvidenceDto> {
    return this.evidence.update(scope, id, body);
  }

  @Delete(':id')
  @Allow('enter')
  @Responds(204, 'Delete a piece of evidence')
  remove(@Scope() scope: LogframeScope, @Param('id') id: string): Promise<void> {
    return this.evidence.remove(scope, id);
  }

  @Post('files')
  @Allow('enter')
  @TakesUpload(MAX_EVIDENCE_MEGABYTES)
  @Responds(201, 'Attach a file to an entry or an expense', EvidenceDto)
  upload(
    @Scope() scope: LogframeScope,
    @Uploaded() file: Upload,
    @Body() body: UploadEvidenceDto,
  ): Promise<EvidenceDto> {
    return this.evidence.upload(scope, file, body);
  }

  @Get(':id/file')
  @Allow('read')
  @RespondsWithFile('Download an evidence file', ['*/*'])
  download(@Scope() scope: LogframeScope, @Param('id') id: string, @Res() reply: FastifyReply): Promise<void> {
    return this.evidence.download(scope, id, reply);
  }
}

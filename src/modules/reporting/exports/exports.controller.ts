import { Controller, Get, Query, Res } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { XLSX_TYPE } from '../../../formats/workbook/table-writer.js';
import { asDownload, RespondsWithFile } from '../../../platform/http/download.js';
import { ApiTag } from '../../../platform/openapi/api-tag.decorator.js';
import { Explained } from '../../../platform/openapi/explained.decorator.js';
import { Allow } from '../../identity/access/allow.decorator.js';
import { type LogframeScope, type OrganisationScope, Scope } from '../../identity/access/scope.js';
import { ExportQuery, OrganisationExportQuery, ReadySheetQuery } from './export.dto.js';
import { EXPORTS_DOCS } from './exports.docs.js';
import { type ExportFile, ExportsService } from './exports.service.js';

function send(reply: FastifyReply, { name, extension, mediaType, content }: ExportFile): void {
  void asDownload(reply, name, extension, mediaType).send(content);
}

@ApiTag('Exports', 'Files for donors and for other tools: an Excel workbook, CSV or IATI XML.')
@Explained(EXPORTS_DOCS)
@Controller('api/v1')
export class ExportsController {
  constructor(private readonly exports: ExportsService) {}

  @Get('logframes/:logframeId/export')
  @Allow('read')
  @RespondsWithFile('Export a logframe as a workbook, CSV or IATI', [XLSX_TYPE, 'text/csv', 'application/xml'])
  async ofLogframe(
    @Scope() scope: LogframeScope,
    @Query() query: ExportQuery,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    send(reply, await this.exports.ofLogframe(scope, query));
  }

  @Get('organisations/:organisationId/export')
  @Allow('read')
  @RespondsWithFile('Export the projects that you may read as one IATI file', ['application/xml'])
  async ofOrganisation(
    @Scope() scope: OrganisationScope,
    @Query() query: OrganisationExportQuery,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    send(reply, await this.exports.ofOrganisation(scope, query));
  }

  @Get('logframes/:logframeId/imports/template')
  @Allow('read')
  @RespondsWithFile('Get a sheet of entries and expenses to fill in and import', [XLSX_TYPE, 'text/csv'])
  async readySheet(
    @Scope() scope: LogframeScope,
    @Query() query: ReadySheetQuery,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    send(reply, await this.exports.readySheet(scope, query));
  }
}

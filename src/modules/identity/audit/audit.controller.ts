import { Controller, Get, Param, Query } from '@nestjs/common';
import { type Page, PageOf } from '../../../platform/http/paging.js';
import { Responds } from '../../../platform/http/responses.js';
import { ApiTag } from '../../../platform/openapi/api-tag.decorator.js';
import { Explained } from '../../../platform/openapi/explained.decorator.js';
import { Allow } from '../access/allow.decorator.js';
import { type OrganisationScope, type ProjectScope, Scope } from '../access/scope.js';
import { AUDIT_DOCS } from './audit.docs.js';
import { AuditQuery, AuditRecordDto } from './audit.dto.js';
import { AuditService } from './audit.service.js';

@ApiTag('Audit log', 'Who changed what and when, with the values before and after. Records cannot be changed.', {
  rank: 1,
})
@Explained(AUDIT_DOCS)
@Controller('api/v1')
export class AuditController {
  constructor(private readonly audit: AuditService) {}

  @Get('organisations/:organisationId/audit')
  @Allow('administer')
  @Responds(200, 'List who changed what in an organisation', PageOf(AuditRecordDto))
  list(@Scope() scope: OrganisationScope, @Query() query: AuditQuery): Promise<Page<AuditRecordDto>> {
    return this.audit.list(scope, query);
  }

  @Get('organisations/:organisationId/audit/:id')
  @Allow('administer')
  @Responds(200, 'Read an audit record', AuditRecordDto)
  get(@Scope() scope: OrganisationScope, @Param('id') id: string): Promise<AuditRecordDto> {
    return this.audit.get(scope, id);
  }

  @Get('projects/:projectId/audit')
  @Allow('manage-project')
  @Responds(200, 'List who changed what in a project', PageOf(AuditRecordDto))
  listForProject(@Scope() scope: ProjectScope, @Query() query: AuditQuery): Promise<Page<AuditRecordDto>> {
    return this.audit.list(scope, query);
  }
}

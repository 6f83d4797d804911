import { Controller, Get } from '@nestjs/common';
import { Responds } from '../../../platform/http/responses.js';
import { ApiTag } from '../../../platform/openapi/api-tag.decorator.js';
import { Allow } from '../../identity/access/allow.decorator.js';
import { ALL_PERMISSIONS, may } from '../../identity/access/roles.js';
import { type OrganisationScope, type ProjectScope, Scope } from '../../identity/access/scope.js';
import { PermissionsDto } from './permissions.dto.js';

const permissionsIn = (scope: OrganisationScope): PermissionsDto => ({
  role: scope.role,
  permissions: ALL_PERMISSIONS.filter((permission) => may(scope, permission)),
});

@ApiTag('Permissions', 'What you may do, so that a screen need not offer what would be refused.')
@Controller('api/v1')
export class PermissionsController {
  @Get('organisations/:organisationId/permissions')
  @Allow('read')
  @Responds(200, 'Read what you may do in an organisation', PermissionsDto)
  inOrganisation(@Scope() scope: OrganisationScope): PermissionsDto {
    return permissionsIn(scope);
  }

  @Get('projects/:projectId/permissions')
  @Allow('read')
  @Responds(200, 'Read what you may do in a project and its logframes', PermissionsDto)
  inProject(@Scope() scope: ProjectScope): PermissionsDto {
    return permissionsIn(scope);
  }
}

import { PatchType, StoredType } from '../../../../platform/http/dto.js';
import { Id, OneOf } from '../../../../platform/http/fields.js';
import { SortableBy } from '../../../../platform/http/paging.js';
import { exampleId } from '../../../../platform/openapi/default-examples.js';
import { PROJECT_ROLES, type ProjectRole } from '../../../identity/access/roles.js';
import { PersonDto } from '../../organisations/members/member.dto.js';

class ProjectRoleDto {
  @OneOf(PROJECT_ROLES, { example: 'collector' })
  role!: ProjectRole;
}

export class CreateProjectMemberDto extends ProjectRoleDto {
  @Id({ description: 'The `id` of a member of the organisation.' })
  userId!: string;
}

export class UpdateProjectMemberDto extends PatchType(ProjectRoleDto) {}

export class ProjectMemberDto extends StoredType(PersonDto) {
  @Id({ example: exampleId('user'), description: 'Their user id.' })
  declare id: string;

  @OneOf(PROJECT_ROLES, { example: 'collector' })
  role!: ProjectRole;
}

export class ProjectMembersQuery extends SortableBy('createdAt', 'role') {}

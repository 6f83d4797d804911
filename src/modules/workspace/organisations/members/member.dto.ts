import { PatchType, StoredType } from '../../../../platform/http/dto.js';
import { Id, OneOf, PlainText } from '../../../../platform/http/fields.js';
import { SortableBy } from '../../../../platform/http/paging.js';
import { exampleId } from '../../../../platform/openapi/default-examples.js';
import { ORGANISATION_ROLES, type OrganisationRole } from '../../../identity/access/roles.js';
import { Email } from '../../../identity/auth/credential-fields.js';

export class PersonDto {
  @Id({ description: 'The same as `id`.' })
  userId!: string;

  @PlainText({ example: 'Amina Yusuf' })
  name!: string;

  @Email({ nullable: true, description: 'Null unless you are an admin or, in a project, a lead.' })
  email!: string | null;
}

class MemberRoleDto {
  @OneOf(ORGANISATION_ROLES, { example: 'admin' })
  role!: OrganisationRole;
}

export class UpdateMemberDto extends PatchType(MemberRoleDto) {}

export class MemberDto extends StoredType(PersonDto) {
  @Id({ example: exampleId('user'), description: 'Their user id.' })
  declare id: string;

  @OneOf(ORGANISATION_ROLES)
  role!: OrganisationRole;
}

export class MembersQuery extends SortableBy('createdAt', 'role') {}

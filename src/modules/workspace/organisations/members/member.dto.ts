import { PatchType, StoredType } from '../../../../platform/http/dto.js';
import { Id, OneOf, PlainText } from '../../../../platform/http/fields.js';
import { SortableBy } from '../../../../platform/http/paging.js';
import { ORGANISATION_ROLES, type OrganisationRole } from '../../../identity/access/roles.js';
import { Email } from '../../../identity/auth/credential-fields.js';

export class PersonDto {
  @Id({ description: 'The same as `id`.' })
  userId!: string;

  @PlainText()
  name!: string;

  @Email({ nullable: true, description: 'Shown only to those who manage the team.' })
  email!: string | null;
}

class MemberRoleDto {
  @OneOf(ORGANISATION_ROLES)
  role!: OrganisationRole;
}

export class UpdateMemberDto extends PatchType(MemberRoleDto) {}

export class MemberDto extends StoredType(PersonDto) {
  @OneOf(ORGANISATION_ROLES)
  role!: OrganisationRole;
}

export class MembersQuery extends SortableBy('createdAt', 'role') {}

import { IntersectionType, OmitType } from '@nestjs/swagger';
import { ShownOnce } from '../../../../platform/http/answers.js';
import { Changes, Stored } from '../../../../platform/http/dto.js';
import { Id, Moment, OneOf, PlainText } from '../../../../platform/http/fields.js';
import { SortableBy } from '../../../../platform/http/paging.js';
import { ORGANISATION_ROLES, type OrganisationRole } from '../../../identity/access/roles.js';
import { Email } from '../../../identity/auth/credential-fields.js';
import { LoginDto } from '../../../identity/auth/sign-ins/sign-in.dto.js';
import { RegisterDto } from '../../../identity/auth/users/user.dto.js';

class InvitedRoleDto {
  @OneOf(ORGANISATION_ROLES, { default: 'member' })
  role?: OrganisationRole;
}

export class CreateInvitationDto extends InvitedRoleDto {
  @Email({ example: 'colleague@example.org' })
  email!: string;
}

export class UpdateInvitationDto extends Changes(InvitedRoleDto) {}

export class InvitationDto extends Stored(CreateInvitationDto) {
  @Id()
  createdBy!: string;

  @Moment()
  expiresAt!: Date;
}

export class NewInvitationDto extends InvitationDto {
  @ShownOnce('It is also mailed to them, as a link.')
  token!: string;
}

export class AcceptInvitationDto {
  @PlainText()
  token!: string;
}

export class AcceptedInvitationDto {
  @Id()
  organisationId!: string;

  @OneOf(ORGANISATION_ROLES)
  role!: OrganisationRole;
}

export class InvitationsQuery extends SortableBy('createdAt', 'email') {}

/** The invitation page's form, for someone who has an account. */
export class JoinForm extends IntersectionType(AcceptInvitationDto, LoginDto) {}

/** The same, for someone who has none. */
export class RegisterAndJoinForm extends IntersectionType(
  AcceptInvitationDto,
  OmitType(RegisterDto, ['invitationToken']),
) {}

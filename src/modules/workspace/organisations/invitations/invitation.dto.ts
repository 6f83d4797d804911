import { IntersectionType, OmitType } from '@nestjs/swagger';
import { LinkChoice } from '../../../../platform/console/console-links.js';
import { PatchType, StoredType } from '../../../../platform/http/dto.js';
import { Flag, Id, OneOf, PlainText, Timestamp } from '../../../../platform/http/fields.js';
import { SortableBy } from '../../../../platform/http/paging.js';
import { ShownOnce } from '../../../../platform/http/responses.js';
import { EXAMPLE_TOKEN } from '../../../../platform/secrets/tokens.js';
import { ORGANISATION_ROLES, type OrganisationRole } from '../../../identity/access/roles.js';
import { NameOf } from '../../../identity/audit/name-of.decorator.js';
import { Email } from '../../../identity/auth/credential-fields.js';
import { CredentialsDto } from '../../../identity/auth/sessions/sign-in.dto.js';
import { RegisterDto } from '../../../identity/auth/users/user.dto.js';

class InvitedRoleDto {
  @OneOf(ORGANISATION_ROLES, {
    default: 'member',
    example: 'member',
    description: 'Their role in the organisation, once they accept.',
  })
  role?: OrganisationRole;
}

class InviteeDto extends InvitedRoleDto {
  @Email({ example: 'colleague@example.org' })
  email!: string;
}

export class CreateInvitationDto extends IntersectionType(InviteeDto, LinkChoice) {}

export class UpdateInvitationDto extends PatchType(InvitedRoleDto) {}

export class InvitationDto extends StoredType(InviteeDto) {
  @Id()
  createdBy!: string;

  @NameOf('createdBy')
  createdByName?: string | null;

  @Timestamp({ example: '2026-04-22T09:30:00.000Z' })
  expiresAt!: Date;
}

export class NewInvitationDto extends InvitationDto {
  @ShownOnce('It is also mailed to them, as a link.')
  token!: string;
}

export class AcceptInvitationDto {
  @PlainText({ example: EXAMPLE_TOKEN, description: 'From the link in the mail, or from the response to inviting.' })
  token!: string;
}

export class InvitationPreviewDto {
  @Email({ example: 'colleague@example.org' })
  email!: string;

  @PlainText({ example: 'Water for All', description: 'Its name.' })
  organisation!: string;

  @OneOf(ORGANISATION_ROLES)
  role!: OrganisationRole;

  @OneOf(['none', 'password', 'sso'], { description: 'How the invited address signs in, if it has an account.' })
  account!: 'none' | 'password' | 'sso';

  @Flag({ example: false, description: 'Whether it can be accepted through single sign-on.' })
  offersSso!: boolean;
}

export class AcceptedInvitationDto {
  @Id()
  organisationId!: string;

  @OneOf(ORGANISATION_ROLES)
  role!: OrganisationRole;
}

export class InvitationsQuery extends SortableBy('createdAt', 'email') {}

/** The invitation page's form, for someone who has an account. */
export class JoinForm extends IntersectionType(AcceptInvitationDto, CredentialsDto) {}

/** The same, for someone who has none. */
export class RegisterAndJoinForm extends IntersectionType(
  AcceptInvitationDto,
  OmitType(RegisterDto, ['invitationToken']),
) {}

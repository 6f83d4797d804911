import { PatchType, StoredType } from '../../../../platform/http/dto.js';
import { Flag, PlainText } from '../../../../platform/http/fields.js';
import { Email, KnownPassword, NewPassword } from '../credential-fields.js';

class ProfileDto {
  @Email()
  email!: string | null;

  @PlainText({ example: 'Amina Yusuf' })
  name!: string;
}

class PreferencesDto extends ProfileDto {
  @Flag({ description: 'Whether notifications also come by mail.' })
  mailNotifications!: boolean;
}

export class RegisterDto extends ProfileDto {
  declare email: string;

  @NewPassword()
  password!: string;

  @PlainText({
    optional: true,
    min: 1,
    description:
      'The token of an invitation to accept at the same time. Required where registration is by invitation ' + 'only.',
  })
  invitationToken?: string;
}

export class UpdateProfileDto extends PatchType(PreferencesDto) {
  @KnownPassword({ optional: true, description: 'Required to change the email address.' })
  currentPassword?: string;
}

export class CloseAccountDto {
  @KnownPassword({
    optional: true,
    description:
      'Required if the account has a password. If it has none, the session must be less than ten minutes ' + 'old.',
  })
  password?: string;
}

export class UserDto extends StoredType(PreferencesDto) {}

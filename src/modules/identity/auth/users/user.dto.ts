import { PatchType, StoredType } from '../../../../platform/http/dto.js';
import { Flag, PlainText } from '../../../../platform/http/fields.js';
import { Email, KnownPassword, NewPassword } from '../credential-fields.js';

class ProfileDto {
  @Email()
  email!: string | null;

  @PlainText({ example: 'M&E Officer' })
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
    description: 'Also accepts that invitation. Required where registration is by invitation only.',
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
    description: 'An account with no password must have signed in within the last ten minutes instead.',
  })
  password?: string;
}

export class UserDto extends StoredType(PreferencesDto) {}

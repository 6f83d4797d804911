import { Stored } from '../../../platform/http/dto.js';
import { PlainText } from '../../../platform/http/fields.js';
import { Email, NewPassword } from '../credential-fields.js';

export class ProfileDto {
  @Email()
  email!: string | null;

  @PlainText({ example: 'M&E Officer' })
  name!: string;
}

export class RegisterDto extends ProfileDto {
  declare email: string;

  @NewPassword()
  password!: string;
}

export class UserDto extends Stored(ProfileDto) {}

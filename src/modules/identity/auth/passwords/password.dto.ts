import { PlainText } from '../../../../platform/http/fields.js';
import { Email, KnownPassword, NewPassword } from '../credential-fields.js';

export class ChangePasswordDto {
  @KnownPassword()
  currentPassword!: string;

  @NewPassword()
  newPassword!: string;
}

export class ForgotPasswordDto {
  @Email()
  email!: string;
}

export class ResetPasswordDto {
  @PlainText({ description: 'From the link in the mail. It works once, within an hour.' })
  token!: string;

  @NewPassword()
  password!: string;
}

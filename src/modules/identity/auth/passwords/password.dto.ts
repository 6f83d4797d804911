import { LinkChoice } from '../../../../platform/console/console-links.js';
import { PlainText } from '../../../../platform/http/fields.js';
import { EXAMPLE_TOKEN } from '../../../../platform/secrets/tokens.js';
import { Email, KnownPassword, NewPassword } from '../credential-fields.js';
import { CookieChoice } from '../sessions/sign-in.dto.js';

export class ChangePasswordDto extends CookieChoice {
  @KnownPassword()
  currentPassword!: string;

  @NewPassword({ example: 'another long and private phrase' })
  newPassword!: string;
}

export class ForgotPasswordDto extends LinkChoice {
  @Email()
  email!: string;
}

export class ResetPasswordDto {
  @PlainText({ example: EXAMPLE_TOKEN, description: 'From the link in the mail. It works once, within an hour.' })
  token!: string;

  @NewPassword()
  password!: string;
}

import { PlainText, WholeNumber } from '../../../platform/http/fields.js';
import { Email, KnownPassword } from '../credential-fields.js';

export class LoginDto {
  @Email()
  email!: string;

  @KnownPassword()
  password!: string;
}

export class RefreshDto {
  @PlainText({ description: 'Works once. Using it a second time ends the sign-in.' })
  refreshToken!: string;
}

export class TokensDto extends RefreshDto {
  @PlainText({ max: 4000, description: 'Send it as `Authorization: Bearer <accessToken>`.' })
  accessToken!: string;

  @WholeNumber({ example: 900, description: 'Seconds until the access token expires.' })
  expiresIn!: number;
}

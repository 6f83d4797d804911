import { Flag, Id, PlainText, Timestamp, WholeNumber } from '../../../../platform/http/fields.js';
import { SortableBy } from '../../../../platform/http/paging.js';
import { ShownOnce } from '../../../../platform/http/responses.js';
import { Email, KnownPassword } from '../credential-fields.js';

export class LoginDto {
  @Email()
  email!: string;

  @KnownPassword()
  password!: string;
}

export class RefreshDto {
  @PlainText()
  refreshToken!: string;
}

export class TokensDto {
  @ShownOnce('Send it as `Authorization: Bearer <accessToken>`.')
  accessToken!: string;

  @ShownOnce('It works once, within 30 days. Using it a second time ends the sign-in.')
  refreshToken!: string;

  @WholeNumber({ example: 900, description: 'Seconds until the access token expires.' })
  expiresIn!: number;
}

export class SignInDto {
  @Id()
  id!: string;

  @Flag({ description: 'It is the one that this request came with.' })
  current!: boolean;

  @PlainText({ nullable: true, max: 300 })
  userAgent!: string | null;

  @Timestamp()
  createdAt!: Date;

  @Timestamp()
  refreshedAt!: Date;

  @Timestamp()
  expiresAt!: Date;
}

export class SignInsQuery extends SortableBy('-refreshedAt', 'createdAt') {}

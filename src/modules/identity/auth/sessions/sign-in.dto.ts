import { IntersectionType } from '@nestjs/swagger';
import { Flag, Id, OneOf, PlainText, Timestamp, WholeNumber } from '../../../../platform/http/fields.js';
import { SortableBy } from '../../../../platform/http/paging.js';
import { ShownOnce } from '../../../../platform/http/responses.js';
import { EXAMPLE_TOKEN } from '../../../../platform/secrets/tokens.js';
import { Email, KnownPassword } from '../credential-fields.js';

export class CookieChoice {
  @Flag({
    default: false,
    description:
      "For this service's own pages. The refresh token travels in an `HttpOnly` cookie, and is null in the response.",
  })
  cookie?: boolean;
}

export class CredentialsDto {
  @Email()
  email!: string;

  @KnownPassword()
  password!: string;
}

export class LoginDto extends IntersectionType(CredentialsDto, CookieChoice) {}

export class RefreshDto extends CookieChoice {
  @PlainText({
    optional: true,
    min: 1,
    example: EXAMPLE_TOKEN,
    description: 'From the response to logging in, or to the last refresh. It is required unless `cookie` is set.',
  })
  refreshToken?: string;
}

export class SignInOptionsDto {
  @OneOf(['open', 'invite'], { description: 'With `invite`, registering needs an invitation.' })
  registration!: 'open' | 'invite';

  @Flag({ example: false, description: 'Whether an identity provider is set up.' })
  singleSignOn!: boolean;
}

export class TokensDto {
  @ShownOnce('Send it as `Authorization: Bearer <accessToken>`.', 'eyJhbGciOiJSUzI1NiJ9.EXAMPLE.SIGNATURE')
  accessToken!: string;

  @ShownOnce('It works once, within 30 days. Using it a second time revokes the session.')
  refreshToken!: string | null;

  @WholeNumber({ example: 900, description: 'Seconds until the access token expires.' })
  expiresIn!: number;
}

export class SignInDto {
  @Id()
  id!: string;

  @Flag({ example: true, description: 'Whether this is the session that the request came with.' })
  current!: boolean;

  @PlainText({
    nullable: true,
    max: 300,
    example: 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0',
    description: 'The browser or the program that logged in.',
  })
  userAgent!: string | null;

  @Timestamp()
  createdAt!: Date;

  @Timestamp()
  refreshedAt!: Date;

  @Timestamp({ example: '2026-05-15T09:30:00.000Z', description: 'Thirty days after it was last refreshed.' })
  expiresAt!: Date;
}

export class SignInsQuery extends SortableBy('-refreshedAt', 'createdAt') {}

import { Flag, Id, PlainText, Timestamp } from '../../../../platform/http/fields.js';
import { SortableBy } from '../../../../platform/http/paging.js';
import { EXAMPLE_TOKEN } from '../../../../platform/secrets/tokens.js';
import { KnownPassword } from '../credential-fields.js';

export class StartSsoQuery {
  @PlainText({
    optional: true,
    min: 1,
    max: 1000,
    description:
      'Where to send the browser afterwards, with `#refreshToken=...`. Its origin must be in `CORS_ORIGINS`. Without it the callback responds with the tokens.',
  })
  returnTo?: string;

  @PlainText({ optional: true, min: 1, description: 'The token of an invitation to accept at the same time.' })
  invitationToken?: string;

  @Flag({
    optional: true,
    fromText: true,
    description:
      "For this service's own pages, named in `returnTo`. The refresh token is set as a cookie, and is not in the fragment.",
  })
  cookie?: boolean;
}

export class LinkIdentityDto {
  @PlainText({
    max: 4000,
    example: EXAMPLE_TOKEN,
    description: 'From the 409 `link_required` response of single sign-on. It lasts ten minutes.',
  })
  linkToken!: string;

  @KnownPassword({ optional: true, description: 'Required if the account has a password.' })
  password?: string;
}

export class IdentityDto {
  @Id()
  id!: string;

  @PlainText({ max: 2000, example: 'https://login.example.org', description: 'The address of the identity provider.' })
  issuer!: string;

  @Timestamp()
  createdAt!: Date;
}

export class IdentitiesQuery extends SortableBy('createdAt') {}

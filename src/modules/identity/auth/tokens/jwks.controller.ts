import { Controller, Get } from '@nestjs/common';
import { ListOf, PlainText } from '../../../../platform/http/fields.js';
import { Public } from '../../../../platform/http/public.js';
import { Responds } from '../../../../platform/http/responses.js';
import { ApiTag } from '../../../../platform/openapi/api-tag.decorator.js';
import { Explained } from '../../../../platform/openapi/explained.decorator.js';
import { AccessTokens, ALGORITHM } from './access-tokens.js';
import { JWKS_DOCS } from './jwks.docs.js';

class PublicKeyDto {
  @PlainText({ example: 'n4Qk7vXw2LpB9sYd' }) kid!: string;
  @PlainText({ example: 'RSA' }) kty?: string;
  @PlainText({ example: 'RS256' }) alg!: string;
  @PlainText({ example: 'sig' }) use!: string;
  @PlainText({ max: 4000, example: 'u1SU1LfVLPHCozMxH2Mo4lgOEePzNm0t...' }) n?: string;
  @PlainText({ example: 'AQAB' }) e?: string;
}

class KeySetDto {
  @ListOf(PublicKeyDto)
  keys!: PublicKeyDto[];
}

@ApiTag('Account')
@Explained(JWKS_DOCS)
@Controller('.well-known')
export class JwksController {
  constructor(private readonly tokens: AccessTokens) {}

  @Get('jwks.json')
  @Public()
  @Responds(200, 'List the public keys that verify access tokens', KeySetDto)
  list(): KeySetDto {
    return {
      keys: Array.from(this.tokens.publicKeys, ([kid, key]) => ({
        ...key.export({ format: 'jwk' }),
        kid,
        alg: ALGORITHM,
        use: 'sig',
      })),
    };
  }
}

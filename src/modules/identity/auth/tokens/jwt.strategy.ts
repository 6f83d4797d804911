import { Injectable } from '@nestjs/common';
import { PassportStrategy } from '@nestjs/passport';
import { ExtractJwt, Strategy } from 'passport-jwt';
import { isUuid } from '../../../../platform/http/fields.js';
import type { Person } from '../../access/scope.js';
import { type AccessClaims, AccessTokens, ALGORITHM, AUDIENCE } from './access-tokens.js';

export interface VerifiedToken {
  person: Person;
  expiresAt: number;
}

@Injectable()
export class JwtStrategy extends PassportStrategy(Strategy) {
  constructor(tokens: AccessTokens) {
    super({
      jwtFromRequest: ExtractJwt.fromAuthHeaderAsBearerToken(),
      algorithms: [ALGORITHM],
      issuer: tokens.issuer,
      audience: AUDIENCE,
      secretOrKeyProvider: (_request, token: string, done) => {
        const key = tokens.keyFor(token);
        // A KeyObject saves parsing the key for each request; only the typings are older than that.
        done(key ? null : new Error('Unknown signing key'), key as Buffer | undefined);
      },
    });
  }

  validate({ sub, sid, exp = 0 }: AccessClaims & { exp?: number }): VerifiedToken | null {
    return isUuid(sub) && isUuid(sid)
      ? { person: { kind: 'user', id: sub, sessionId: sid }, expiresAt: exp * 1000 }
      : null;
  }
}

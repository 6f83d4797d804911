import { createHash, createPublicKey, type KeyObject } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { JwtService } from '@nestjs/jwt';
import { Config } from '../../../../platform/config/config.js';
import type { Session } from '../sessions/session.entity.js';

export const ACCESS_TOKEN_SECONDS = 15 * 60;
export const ALGORITHM = 'RS256';
export const AUDIENCE = 'plumbline-api';

export interface AccessClaims {
  sub: string;
  sid: string;
}

/** The RFC 7638 thumbprint. */
function keyIdOf(key: KeyObject): string {
  const { e, kty, n } = key.export({ format: 'jwk' });
  return createHash('sha256').update(JSON.stringify({ e, kty, n })).digest('base64url');
}

/** Signs access tokens with the current key, and knows every key that may have signed one. */
@Injectable()
export class AccessTokens {
  readonly issuer: string;
  readonly publicKeys: ReadonlyMap<string, KeyObject>;
  private readonly keyId: string;

  constructor(
    private readonly config: Config,
    private readonly jwt: JwtService,
  ) {
    const keys = [config.signingKey, config.settings.JWT_PREVIOUS_KEY].flatMap((key) =>
      key ? [createPublicKey(key)] : [],
    );
    this.publicKeys = new Map(keys.map((key) => [keyIdOf(key), key]));
    this.keyId = keyIdOf(config.signingKey);
    this.issuer = config.settings.PUBLIC_URL ?? 'plumbline';
  }

  sign({ id, userId }: Session): string {
    return this.jwt.sign({ sub: userId, sid: id } satisfies AccessClaims, {
      privateKey: this.config.signingKey,
      keyid: this.keyId,
      algorithm: ALGORITHM,
      expiresIn: ACCESS_TOKEN_SECONDS,
      issuer: this.issuer,
      audience: AUDIENCE,
    });
  }

  /** The key that a token claims to be signed with. */
  keyFor(token: string): KeyObject | undefined {
    try {
      const { kid } = JSON.parse(Buffer.from(token.slice(0, token.indexOf('.')), 'base64url').toString()) as {
        kid: string;
      };
      return this.publicKeys.get(kid);
    } catch {
      return undefined;
    }
  }
}

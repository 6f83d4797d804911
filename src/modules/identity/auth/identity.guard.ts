import { type ExecutionContext, Injectable } from '@nestjs/common';
import { AuthGuard } from '@nestjs/passport';
import type { FastifyRequest } from 'fastify';
import { LRUCache } from 'lru-cache';
import type { LoggedRequest } from '../../../platform/logging/logging.module.js';
import { API_KEY_PREFIX, ApiKeyLookup } from '../access/api-key-lookup.js';
import type { VerifiedToken } from './tokens/jwt.strategy.js';

/** Works out who is calling. It refuses nobody: `AccessGuard` does that, once the request has been counted. */
@Injectable()
export class IdentityGuard extends AuthGuard('jwt') {
  /** Saves checking a signature again. Whether the sign-in is still live is asked on every request all the same. */
  private readonly verified = new LRUCache<string, VerifiedToken>({ max: 5000 });

  constructor(private readonly apiKeys: ApiKeyLookup) {
    super();
  }

  override async canActivate(context: ExecutionContext): Promise<boolean> {
    const request = context.switchToHttp().getRequest<FastifyRequest & { user?: VerifiedToken }>();
    const { authorization, 'x-api-key': apiKey } = request.headers;
    const token = authorization?.replace(/^bearer +/i, '') ?? apiKey?.toString();
    if (token?.startsWith(API_KEY_PREFIX)) {
      request.caller = await this.apiKeys.holderOf(token);
    } else if (token) {
      const known = this.verified.get(authorization ?? '');
      if (known && known.expiresAt > Date.now()) request.user = known;
      else await super.canActivate(context);
      if (request.user && request.user !== known) this.verified.set(authorization ?? '', request.user);
      request.caller = request.user?.person;
    }
    (request.raw as LoggedRequest).callerId = request.caller?.id;
    return true;
  }

  override handleRequest<User>(error: Error | null, user: User | false | null): User | undefined {
    if (error) throw error;
    return user || undefined;
  }
}

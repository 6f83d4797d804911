import { type ExecutionContext, Injectable } from '@nestjs/common';
import { AuthGuard } from '@nestjs/passport';
import type { FastifyRequest } from 'fastify';
import type { LoggedRequest } from '../../platform/logging/logging.module.js';
import { API_KEY_PREFIX, ApiKeyLookup } from '../access/api-key-lookup.js';
import type { Caller } from '../access/scope.js';

/** Works out who is calling. It refuses nobody: `AccessGuard` does that, once the request has been counted. */
@Injectable()
export class IdentityGuard extends AuthGuard('jwt') {
  constructor(private readonly apiKeys: ApiKeyLookup) {
    super();
  }

  override async canActivate(context: ExecutionContext): Promise<boolean> {
    const request = context.switchToHttp().getRequest<FastifyRequest & { user?: Caller }>();
    const { authorization, 'x-api-key': apiKey } = request.headers;
    const token = authorization?.replace(/^bearer +/i, '') ?? apiKey?.toString();
    if (token?.startsWith(API_KEY_PREFIX)) {
      request.caller = await this.apiKeys.holderOf(token);
    } else if (token) {
      await super.canActivate(context);
      request.caller = request.user;
    }
    (request.raw as LoggedRequest).callerId = request.caller?.id;
    return true;
  }

  override handleRequest<User>(error: Error | null, user: User | false | null): User | undefined {
    if (error) throw error;
    return user || undefined;
  }
}

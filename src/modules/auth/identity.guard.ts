import { type ExecutionContext, Injectable } from '@nestjs/common';
import { AuthGuard } from '@nestjs/passport';
import type { FastifyRequest } from 'fastify';
import type { LoggedRequest } from '../../platform/logging/logging.module.js';
import type { Caller } from '../access/scope.js';

/** Works out who is calling. It refuses nobody: `AccessGuard` does that, once the request has been counted. */
@Injectable()
export class IdentityGuard extends AuthGuard('jwt') {
  override async canActivate(context: ExecutionContext): Promise<boolean> {
    const request = context.switchToHttp().getRequest<FastifyRequest & { user?: Caller }>();
    if (!request.headers.authorization) return true;
    await super.canActivate(context);
    request.caller = request.user;
    (request.raw as LoggedRequest).callerId = request.caller?.id;
    return true;
  }

  override handleRequest<User>(error: Error | null, user: User | false | null): User | undefined {
    if (error) throw error;
    return user || undefined;
  }
}

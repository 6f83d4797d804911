import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import type { FastifyRequest } from 'fastify';
import { isUuid } from '../../../platform/http/fields.js';
import { notFound, Problem } from '../../../platform/http/problem.js';
import { ROUTE_ACCESS } from '../../../platform/http/public.js';
import type { RouteAccess } from './allow.decorator.js';
import { may, rolesThatMay } from './roles.js';
import { SCOPE_KINDS, ScopeResolver } from './scope-resolver.js';

type Request = FastifyRequest<{ Params: Record<string, string> }>;

/** Decides every request: 401 if not signed in, 404 if the scope is not the caller's, 403 if the role is too low. */
@Injectable()
export class AccessGuard implements CanActivate {
  constructor(
    private readonly reflector: Reflector,
    private readonly resolver: ScopeResolver,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const rule = this.reflector.get<RouteAccess>(ROUTE_ACCESS, context.getHandler());
    if (rule === 'public') return true;

    const request = context.switchToHttp().getRequest<Request>();
    const { caller, params } = request;
    if (!caller) throw new Problem('unauthenticated', 'Send a valid access token as "Authorization: Bearer <token>".');

    const kind = SCOPE_KINDS.find((candidate) => `${candidate}Id` in params);
    const id = kind && params[`${kind}Id`];
    const { isLive, scope } = await this.resolver.resolve(caller, kind && isUuid(id) ? { kind, id } : null);
    if (!isLive) throw new Problem('unauthenticated', 'This sign-in has ended. Log in again.');

    if (rule.permission) {
      const isHidden = scope?.isTrashed && !rule.inTrash;
      if (!scope || isHidden) return this.refuseUnlessRetry(request, notFound(String(kind)));
      if (!may(scope, rule.permission)) {
        const needed = rolesThatMay(rule.permission).join(' or ');
        throw new Problem('forbidden', `This needs the role ${needed}; yours here is ${scope.role}.`);
      }
      request.scope = { ...scope, caller };
    }
    if (rule.peopleOnly && caller.kind === 'key') throw new Problem('forbidden', 'An API key cannot do this. Sign in.');

    for (const [name, value] of Object.entries(params)) {
      if (!isUuid(value)) throw notFound('resource');
      params[name] = value.toLowerCase();
    }
    return true;
  }

  /** A DELETE that worked has taken its own scope away. Its retry goes on, but only to have the response replayed. */
  private refuseUnlessRetry(request: Request, refusal: Problem): true {
    if (request.method !== 'DELETE' || !request.headers['idempotency-key']) throw refusal;
    request.refusal = refusal;
    return true;
  }
}

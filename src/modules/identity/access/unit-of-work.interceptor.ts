import { type CallHandler, type ExecutionContext, Injectable, type NestInterceptor } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { from, lastValueFrom, type Observable } from 'rxjs';
import { etagOf } from '../../../platform/database/rows.js';
import { Transactions } from '../../../platform/database/transactions.js';
import type { WriteContext } from '../../../platform/database/write-context.js';
import { isRecord } from '../../../platform/http/fields.js';
import { ROUTE_ACCESS } from '../../../platform/http/public.js';
import { Idempotency } from '../../../platform/idempotency/idempotency.js';
import type { RouteAccess } from './allow.decorator.js';
import { Revisions } from './revisions.js';

const contextOf = ({ caller, scope, id, headers }: FastifyRequest): WriteContext => ({
  userId: caller?.kind === 'user' ? caller.id : null,
  apiKeyId: caller?.kind === 'key' ? caller.id : null,
  requestId: id,
  organisationId: scope?.organisationId,
  projectId: scope?.projectId,
  logframeId: scope?.logframeId,
  ifMatch: headers['if-match'],
});

/**
 * Runs each signed-in write as one transaction, which first raises the revision of the logframe in the path.
 * Public routes open their own, since some must keep a change although they respond with an error.
 */
@Injectable()
export class UnitOfWorkInterceptor implements NestInterceptor {
  constructor(
    private readonly reflector: Reflector,
    private readonly transactions: Transactions,
    private readonly revisions: Revisions,
    private readonly idempotency: Idempotency,
  ) {}

  intercept(context: ExecutionContext, next: CallHandler<unknown>): Observable<unknown> {
    return from(this.run(context, () => lastValueFrom(next.handle())));
  }

  private async run(context: ExecutionContext, handle: () => Promise<unknown>): Promise<unknown> {
    const request = context.switchToHttp().getRequest<FastifyRequest>();
    const reply = context.switchToHttp().getResponse<FastifyReply>();
    const rule = this.reflector.get<RouteAccess>(ROUTE_ACCESS, context.getHandler());
    const { caller, scope, refusal, method } = request;
    const write = async (): Promise<unknown> => {
      if (refusal) throw refusal;
      if (scope?.logframeId && rule !== 'public') await this.revisions.raise(scope.logframeId, rule);
      return handle();
    };
    const response =
      rule === 'public' || !caller || ['GET', 'HEAD'].includes(method)
        ? await this.transactions.read(handle)
        : await this.transactions.write(contextOf(request), () => this.idempotency.once(caller.id, context, write));
    if (isRecord(response) && typeof response.version === 'number') void reply.header('etag', etagOf(response.version));
    return response;
  }
}

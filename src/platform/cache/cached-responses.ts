import { hash } from 'node:crypto';
import {
  applyDecorators,
  type CallHandler,
  type ExecutionContext,
  Injectable,
  type NestInterceptor,
  type Type,
  UseInterceptors,
} from '@nestjs/common';
import { ApiHeader, ApiResponse } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { mergeMap, type Observable } from 'rxjs';
import { present, Responds } from '../http/responses.js';
import { VERSION } from '../package-info.js';
import { RevisionedCache } from './cache.js';

/** A response that need not be computed if one with the same `inputs` has been. */
export interface Cacheable<T> {
  /** All that it depends on: the query, and the ids and revisions of what it reads. */
  inputs: unknown[];
  compute: () => Promise<T>;
}

const takesGzip = (accepted = ''): boolean => /\bgzip\b(?! *; *q=0(\.0*)? *(,|$))/i.test(accepted);

/** It runs after the guards, so access is checked before a cached response or a 304 is given. */
@Injectable()
class CacheInterceptor implements NestInterceptor {
  constructor(private readonly cache: RevisionedCache) {}

  intercept(context: ExecutionContext, next: CallHandler<Cacheable<unknown>>): Observable<unknown> {
    return next.handle().pipe(mergeMap((response) => this.serve(context, response)));
  }

  private async serve(context: ExecutionContext, { inputs, compute }: Cacheable<unknown>): Promise<Buffer | undefined> {
    const { headers, routeOptions } = context.switchToHttp().getRequest<FastifyRequest>();
    const reply = context.switchToHttp().getResponse<FastifyReply>();
    const key = hash('sha256', JSON.stringify([VERSION, routeOptions.url, inputs]), 'base64url');
    const validators = { etag: `W/"${key}"`, 'cache-control': 'private, no-cache' };
    if (headers['if-none-match']?.includes(`"${key}"`)) return void reply.headers(validators).code(304);

    const value = await this.cache.remember(key, async () =>
      JSON.stringify(present(context.getHandler(), await compute())),
    );
    const vary = [reply.getHeader('vary'), 'accept-encoding'].filter(Boolean).join(', ');
    void reply.headers({ ...validators, vary }).type('application/json; charset=utf-8');
    if (!value.isLarge || !takesGzip(headers['accept-encoding'])) return value.plain;
    void reply.header('content-encoding', 'gzip');
    return value.packed();
  }
}

/** In place of `@Responds`, for a route that returns a `Cacheable`. */
export const RespondsFromCache = (summary: string, dto: Type<object>): MethodDecorator =>
  applyDecorators(
    Responds(200, summary, dto),
    ApiHeader({
      name: 'If-None-Match',
      required: false,
      description: 'The `ETag` header of an earlier response. If nothing has changed since, the response is 304.',
      schema: { type: 'string', maxLength: 255 },
    }),
    ApiResponse({ status: 304, description: 'It has not changed.' }),
    UseInterceptors(CacheInterceptor),
  );

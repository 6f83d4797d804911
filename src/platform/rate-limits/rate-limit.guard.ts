import { type ExecutionContext, Injectable } from '@nestjs/common';
import { ThrottlerGuard, type ThrottlerRequest } from '@nestjs/throttler';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { isInProcess } from '../http/in-process.js';
import { Problem } from '../http/problem.js';

/** Counts every request, and reports the tightest of the budgets that it falls under. */
@Injectable()
export class RateLimitGuard extends ThrottlerGuard {
  protected override shouldSkip(context: ExecutionContext): Promise<boolean> {
    return Promise.resolve(isInProcess(context.switchToHttp().getRequest<FastifyRequest>().raw));
  }

  protected override async handleRequest({
    context,
    limit,
    ttl,
    throttler: { name = '' },
    getTracker,
    generateKey,
  }: ThrottlerRequest): Promise<boolean> {
    const http = context.switchToHttp();
    const reply = http.getResponse<FastifyReply>();
    const key = generateKey(context, await getTracker(http.getRequest(), context), name);
    const { totalHits, timeToExpire, isBlocked } = await this.storageService.increment(key, ttl, limit, 0, name);

    const remaining = Math.max(0, limit - totalHits);
    if (remaining <= Number(reply.getHeader('ratelimit-remaining') ?? Infinity)) {
      void reply.headers({
        'ratelimit-limit': limit,
        'ratelimit-remaining': remaining,
        'ratelimit-reset': timeToExpire,
        'ratelimit-policy': `"${name}";q=${limit};w=${ttl / 1000}`,
        ratelimit: `"${name}";r=${remaining};t=${timeToExpire}`,
      });
    }
    if (!isBlocked) return true;
    void reply.header('retry-after', timeToExpire);
    throw new Problem(
      'rate_limited',
      `The limit is ${limit} a minute for each ${name}. Try again in ${timeToExpire} seconds.`,
    );
  }
}

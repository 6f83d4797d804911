import { type ExecutionContext, Module } from '@nestjs/common';
import { normalizeIp, ThrottlerModule, type ThrottlerOptions } from '@nestjs/throttler';
import { foldName } from '../../domain/text.js';
import { Config } from '../config/config.js';
import type { Settings } from '../config/settings.js';
import { MINUTE } from '../durations.js';
import { isRecord } from '../http/fields.js';
import { ROUTE_ACCESS } from '../http/public.js';
import { SharedRedis } from '../redis/shared-redis.js';
import { hashToken } from '../secrets/tokens.js';
import { SlidingWindowStorage } from './sliding-window.storage.js';
import { STRICT_LIMIT, type StrictRule } from './strictly-limited.decorator.js';

/** A whole office shares one address, so it gets the budget of this many accounts. */
const ACCOUNTS_PER_ADDRESS = 10;

interface Counted {
  ip?: string;
  body?: unknown;
  caller?: { id: string };
}

const ruleOf = (context: ExecutionContext): StrictRule | undefined =>
  Reflect.getMetadata(STRICT_LIMIT, context.getHandler()) as StrictRule | undefined;

/** An IPv6 client commands a whole /64, so that is what is counted. */
const addressOf = ({ ip = '' }: Counted): string => normalizeIp(ip, 64).slice(0, 64);

function accountOf(request: Counted, context: ExecutionContext): string {
  const by = ruleOf(context)?.by;
  const named = by && isRecord(request.body) ? request.body[by] : undefined;
  // On a public route anyone could vary the caller to get a fresh budget.
  const isPublic = Reflect.getMetadata(ROUTE_ACCESS, context.getHandler()) === 'public';
  const parts = [isPublic ? undefined : request.caller?.id, typeof named === 'string' ? foldName(named) : undefined];
  return hashToken(parts.filter(Boolean).join() || addressOf(request));
}

function throttlers({ RATE_LIMIT_PER_MINUTE, AUTH_RATE_LIMIT_PER_MINUTE }: Settings): ThrottlerOptions[] {
  const strict = {
    ttl: MINUTE,
    skipIf: (context) => ruleOf(context) === undefined,
    generateKey: (context, tracker, name) => `${String(ruleOf(context)?.budget)}:${name}:${tracker}`,
  } satisfies Partial<ThrottlerOptions>;
  return [
    {
      name: 'caller',
      ttl: MINUTE,
      limit: RATE_LIMIT_PER_MINUTE,
      getTracker: (request: Counted) => request.caller?.id ?? addressOf(request),
      generateKey: (_context, tracker) => tracker,
    },
    // The account first, so that one person who keeps retrying does not use up the budget of their office.
    { ...strict, name: 'account', limit: AUTH_RATE_LIMIT_PER_MINUTE, getTracker: accountOf },
    { ...strict, name: 'address', limit: AUTH_RATE_LIMIT_PER_MINUTE * ACCOUNTS_PER_ADDRESS, getTracker: addressOf },
  ];
}

@Module({
  imports: [
    ThrottlerModule.forRootAsync({
      inject: [Config, SharedRedis],
      useFactory: (config: Config, redis: SharedRedis) => ({
        throttlers: throttlers(config.settings),
        storage: new SlidingWindowStorage(redis),
      }),
    }),
  ],
})
export class RateLimitsModule {}

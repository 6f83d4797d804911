import type { ThrottlerStorage } from '@nestjs/throttler';
import type { SharedRedis } from '../redis/shared-redis.js';
import { LocalWindows, type WindowState } from './local-windows.js';

/** What `LocalWindows` does, in one atomic step and by Redis's clock. The hash holds the hits of each second. */
const HIT = `
local now, window, limit = tonumber(redis.call('TIME')[1]), tonumber(ARGV[1]), tonumber(ARGV[2])
local seconds, hits, oldest = redis.call('HGETALL', KEYS[1]), 0, now
for i = 1, #seconds, 2 do
  local second = tonumber(seconds[i])
  if second <= now - window then
    redis.call('HDEL', KEYS[1], seconds[i])
  else
    hits, oldest = hits + tonumber(seconds[i + 1]), math.min(oldest, second)
  end
end
if hits >= limit then return {0, hits, oldest + window - now} end
redis.call('HINCRBY', KEYS[1], now, 1)
redis.call('EXPIRE', KEYS[1], window)
return {1, hits + 1, oldest + window - now}`;

/** Counts in Redis, where all copies share a budget, and always here too, so that losing Redis resets nothing. */
export class SlidingWindowStorage implements ThrottlerStorage {
  private readonly local = new LocalWindows();

  constructor(private readonly redis: SharedRedis) {}

  async increment(key: string, ttl: number, limit: number): ReturnType<ThrottlerStorage['increment']> {
    const seconds = ttl / 1000;
    const shared = await this.redis.attempt(async (client): Promise<WindowState> => {
      const [allowed, hits, resetSeconds] = (await client.eval(HIT, 1, `limit:${key}`, seconds, limit)) as [
        number,
        number,
        number,
      ];
      return { isAllowed: allowed === 1, hits, resetSeconds };
    });
    const own = shared?.isAllowed === false ? shared : this.local.hit(key, seconds, limit);
    // This copy may know of hits that Redis missed while it was away.
    const { isAllowed, hits, resetSeconds } = own.isAllowed ? (shared ?? own) : own;
    return { totalHits: hits, timeToExpire: resetSeconds, isBlocked: !isAllowed, timeToBlockExpire: resetSeconds };
  }
}

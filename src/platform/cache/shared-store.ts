import { randomUUID } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { SharedRedis } from '../redis/shared-redis.js';
import { PackedValue } from './packed-value.js';

/** How long the others wait for a copy that died while it was computing. */
const LOCK_MS = 5000;

const RELEASE_IF_OWN = `if redis.call('GET', KEYS[1]) == ARGV[1] then redis.call('DEL', KEYS[1]) end`;

/** The part of the cache that copies share in Redis. Without Redis it is empty, and every lock is granted. */
@Injectable()
export class SharedStore {
  private batch?: { keys: string[]; values: Promise<(Buffer | null)[] | undefined> };

  constructor(private readonly redis: SharedRedis) {}

  /** The reads of one turn of the event loop go as one command. */
  async get(key: string): Promise<PackedValue | undefined> {
    if (!this.redis.isConfigured) return undefined;
    const { keys, values } = (this.batch ??= this.newBatch());
    const index = keys.push(`cache:${key}`) - 1;
    const stored = (await values)?.[index];
    return stored ? PackedValue.unpack(stored) : undefined;
  }

  async set(key: string, value: PackedValue, ttlMs: number): Promise<void> {
    if (!this.redis.isConfigured) return;
    const packed = await value.packed();
    await this.redis.attempt((client) => client.set(`cache:${key}`, packed, 'PX', ttlMs));
  }

  /** A way to release it, or null if another copy holds it. */
  async lock(key: string): Promise<(() => Promise<unknown>) | null> {
    const [name, owner] = [`lock:${key}`, randomUUID()];
    const answer = await this.redis.attempt((client) => client.set(name, owner, 'PX', LOCK_MS, 'NX'));
    return answer === null ? null : () => this.redis.attempt((client) => client.eval(RELEASE_IF_OWN, 1, name, owner));
  }

  private newBatch(): NonNullable<SharedStore['batch']> {
    const keys: string[] = [];
    const values = setImmediate().then(() => {
      this.batch = undefined;
      return this.redis.attempt((client) => client.mgetBuffer(keys));
    });
    return { keys, values };
  }
}

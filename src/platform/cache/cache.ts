import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import type { Counter } from 'prom-client';
import { MINUTE } from '../durations.js';
import { Metrics } from '../metrics/metrics.js';
import { PackedValue } from './packed-value.js';
import { SharedStore } from './shared-store.js';

const TTL_MS = 10 * MINUTE;
const LOCAL_BYTES = 12 * 2 ** 20;
const POLL_MS = 20;

/** Cache-aside for JSON whose key changes whenever it would. Nothing can be stale, so each copy also keeps its own. */
@Injectable()
export class RevisionedCache {
  private readonly local = new LRUCache<string, PackedValue>({
    max: 10_000,
    maxSize: LOCAL_BYTES,
    sizeCalculation: ({ plain }) => plain.length,
    ttl: TTL_MS,
  });
  private readonly pending = new Map<string, Promise<PackedValue>>();
  private readonly lookups: Counter<'result'>;

  constructor(
    private readonly shared: SharedStore,
    metrics: Metrics,
  ) {
    this.lookups = metrics.counter('cache_lookups_total', 'A miss is a computation; all else is a hit.', ['result']);
    for (const result of ['hit', 'miss']) this.lookups.inc({ result }, 0);
  }

  /** However many requests and copies miss at once, one computes and the others wait for it. */
  async remember(key: string, compute: () => Promise<string>): Promise<PackedValue> {
    const known = this.local.get(key) ?? this.pending.get(key);
    if (known) {
      this.lookups.inc({ result: 'hit' });
      return known;
    }
    const filling = this.fill(key, compute);
    this.pending.set(key, filling);
    const value = await filling.finally(() => this.pending.delete(key));
    this.local.set(key, value);
    return value;
  }

  private async fill(key: string, compute: () => Promise<string>): Promise<PackedValue> {
    let found = await this.shared.get(key);
    while (!found) {
      const release = await this.shared.lock(key);
      if (!release) await sleep(POLL_MS);
      // Also with the lock: its last holder may have finished just before it was taken.
      found = await this.shared.get(key);
      if (release && !found) return this.computeAndShare(key, compute, release);
      void release?.();
    }
    this.lookups.inc({ result: 'hit' });
    return found;
  }

  private computeAndShare(
    key: string,
    compute: () => Promise<string>,
    release: () => Promise<unknown>,
  ): Promise<PackedValue> {
    this.lookups.inc({ result: 'miss' });
    const computing = compute().then((json) => PackedValue.of(json));
    // The caller gets the value, or the error, without waiting for Redis.
    void computing.then((value) => this.shared.set(key, value, TTL_MS)).then(release, release);
    return computing;
  }
}

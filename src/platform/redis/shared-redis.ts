import { once } from 'node:events';
import { Injectable, Logger, type OnApplicationShutdown, type OnModuleInit } from '@nestjs/common';
import type { Redis } from 'ioredis';
import { Config } from '../config/config.js';
import { Metrics } from '../metrics/metrics.js';
import { errorMessage } from '../operator-error.js';

const COMMAND_TIMEOUT_MS = 250;
const REST_AFTER_FAILURE_MS = 1000;

/** Redis, if it is configured. Nothing depends on it: whoever asks must be able to do without. */
@Injectable()
export class SharedRedis implements OnModuleInit, OnApplicationShutdown {
  private readonly logger = new Logger(SharedRedis.name);
  private readonly url: string | undefined;
  private client: Redis | null = null;
  private restingUntil = 0;
  private isDown = false;

  constructor({ settings: { REDIS_URL } }: Config, metrics: Metrics) {
    this.url = REDIS_URL;
    if (!REDIS_URL) return;
    metrics.gauge('redis_up', 'Whether Redis answers.', [], () =>
      this.ping().then(
        () => [[{}, 1]],
        () => [[{}, 0]],
      ),
    );
  }

  get isConfigured(): boolean {
    return this.url !== undefined;
  }

  /** Gives it a moment to connect, so that the first requests are counted with those of other copies. */
  async onModuleInit(): Promise<void> {
    if (!this.url) return;
    const ioredis = await import('ioredis');
    this.client = new ioredis.Redis(this.url, {
      keyPrefix: 'plumbline:',
      commandTimeout: COMMAND_TIMEOUT_MS,
      connectTimeout: 2000,
      enableOfflineQueue: false,
      autoResendUnfulfilledCommands: false,
      retryStrategy: (attempt) => Math.min(attempt * 100, 1000),
    });
    this.client.on('error', (error) => {
      this.noteState(error);
    });
    await once(this.client, 'ready', { signal: AbortSignal.timeout(2000) }).catch(() => undefined);
  }

  onApplicationShutdown(): void {
    this.client?.disconnect();
  }

  async ping(): Promise<void> {
    await this.client?.ping();
  }

  /** Undefined if Redis is absent, down or slow. After a failure it is left alone for a moment, so few requests wait. */
  async attempt<T>(work: (client: Redis) => Promise<T>): Promise<T | undefined> {
    if (this.client?.status !== 'ready' || Date.now() < this.restingUntil) return undefined;
    try {
      const result = await work(this.client);
      this.noteState(null);
      return result;
    } catch (error) {
      this.restingUntil = Date.now() + REST_AFTER_FAILURE_MS;
      this.noteState(error);
      return undefined;
    }
  }

  private noteState(error: unknown): void {
    if (this.isDown === (error !== null)) return;
    this.isDown = error !== null;
    if (this.isDown)
      this.logger.warn(`Redis is unavailable, so this copy carries on by itself: ${errorMessage(error)}`);
    else this.logger.log('Redis is back.');
  }
}

import { EntityManager } from '@mikro-orm/postgresql';
import { type BeforeApplicationShutdown, Injectable, Logger, type OnApplicationShutdown } from '@nestjs/common';
import { fromKysely, PgBoss, type QueueOptions } from 'pg-boss';
import { Config } from '../config/config.js';
import { CONNECT_TIMEOUT_MS, JOBS_SCHEMA } from '../database/connect.js';
import { Transactions } from '../database/transactions.js';
import { ErrorReporter } from '../logging/error-reporter.js';
import { errorMessage } from '../operator-error.js';

/** A kind of background work, and the data that each job of it carries. The data is stored in the clear. */
export interface Queue<Data extends object> {
  name: string;
  options?: QueueOptions;
  /** Also run it on this schedule (UTC), once across all copies. */
  cron?: string;
  /** Never set: it only carries the type. */
  data?: Data;
}

export interface Attempt {
  /** Whether the job is given up if this attempt throws. */
  isLast: boolean;
}

type Handler<Data> = (data: Data, attempt: Attempt) => Promise<void>;

/** The job queue, in PostgreSQL. A job queued inside a transaction exists only if that commits. */
@Injectable()
export class Jobs implements BeforeApplicationShutdown, OnApplicationShutdown {
  private readonly logger = new Logger(Jobs.name);
  private readonly handlers = new Map<Queue<object>, Handler<never>>();
  private readonly boss: PgBoss;
  private isConnected = false;
  private isWorking = false;

  constructor(
    config: Config,
    private readonly em: EntityManager,
    private readonly transactions: Transactions,
    private readonly reporter: ErrorReporter,
  ) {
    this.boss = new PgBoss({
      connectionString: config.databaseUrl,
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
      application_name: 'plumbline-jobs',
      schema: JOBS_SCHEMA,
      max: 3,
      useListenNotify: true,
      // How soon the job of a copy that died is noticed.
      superviseIntervalSeconds: 5,
      monitorIntervalSeconds: 5,
    });
    this.boss.on('error', (error) => {
      this.logger.warn(`The job queue reports: ${errorMessage(error)}`);
    });
  }

  /** Call it from `onModuleInit`. */
  handle<Data extends object>(queue: Queue<Data>, handler: Handler<Data>): void {
    this.handlers.set(queue, handler);
  }

  async enqueue<Data extends object>(queue: Queue<Data>, data: Data): Promise<void> {
    // A one-off command takes no jobs, but may leave one, such as a message to send, for the server.
    if (!this.isConnected) await this.connect();
    await this.boss.send(queue.name, data, { db: fromKysely(this.em.getKysely()) });
  }

  /** Starts to take jobs. The server calls it; one-off commands do not. */
  async start(): Promise<void> {
    await this.connect();
    this.isWorking = true;
    for (const [{ name, options, cron }, handler] of this.handlers) {
      await this.boss.createQueue(name, { notify: true, ...options });
      if (cron) await this.boss.schedule(name, cron, {});
      const polling = { includeMetadata: true, notifyPollingIntervalSeconds: 2, localConcurrency: 1 } as const;
      const workerId: string = await this.boss.work<never, unknown, typeof polling>(name, polling, async (jobs) => {
        for (const { data, retryCount, retryLimit } of jobs)
          await this.run(name, () => handler(data, { isLast: retryCount >= retryLimit }));
        // Look for the next job at once rather than at the next poll.
        this.boss.notifyWorker(workerId);
      });
    }
  }

  async beforeApplicationShutdown(): Promise<void> {
    if (!this.isWorking) return;
    await Promise.all([...this.handlers.keys()].map(({ name }) => this.boss.offWork(name, { wait: true })));
  }

  async onApplicationShutdown(): Promise<void> {
    if (this.isConnected) await this.boss.stop();
  }

  private async connect(): Promise<void> {
    await this.boss.start();
    this.isConnected = true;
  }

  private async run(queue: string, work: () => Promise<void>): Promise<void> {
    try {
      await this.transactions.read(work);
    } catch (error) {
      this.logger.error({ err: error, queue }, 'A job failed');
      this.reporter.report(error, { queue });
      // The queue stores what is thrown, and the original may quote people's data.
      // eslint-disable-next-line preserve-caught-error
      throw new Error('The job failed; see the log.');
    }
  }
}

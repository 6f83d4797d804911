import { MikroOrmModule } from '@mikro-orm/nestjs';
import { PostgreSqlDriver } from '@mikro-orm/postgresql';
import { Global, Logger, Module } from '@nestjs/common';
import type { Pool } from 'pg';
import { Config } from '../config/config.js';
import { Metrics } from '../metrics/metrics.js';
import { Dependents } from './dependents.js';
import { FilePieces } from './file-pieces.js';
import { ormOptions } from './orm-options.js';
import { Rows } from './rows.js';
import { Transactions } from './transactions.js';

const logger = new Logger('Database');

function measure(pool: Pool, metrics: Metrics): void {
  metrics.gauge('database_connections', 'Connections of the pool, and requests that wait for one.', ['state'], () => [
    [{ state: 'busy' }, pool.totalCount - pool.idleCount],
    [{ state: 'idle' }, pool.idleCount],
    // The pool also queues, for one tick, a request for which a connection is free, such as the scrape's own.
    [{ state: 'waiting' }, Math.max(0, pool.waitingCount - pool.idleCount)],
  ]);
}

@Global()
@Module({
  imports: [
    MikroOrmModule.forRootAsync({
      driver: PostgreSqlDriver,
      inject: [Config, Metrics],
      useFactory: (config: Config, metrics: Metrics) => ({
        ...ormOptions(config.databaseUrl, {
          max: config.settings.DATABASE_POOL_SIZE,
          statement_timeout: 30_000,
          query_timeout: 35_000,
          idle_in_transaction_session_timeout: 60_000,
          onPoolCreated: (pool) => {
            measure(pool, metrics);
          },
        }),
        colors: false,
        logger: (message: string) => {
          logger.warn(message);
        },
        // Each request gets its entity manager from `Transactions`, after the guards.
        registerRequestContext: false,
      }),
    }),
  ],
  providers: [Dependents, FilePieces, Rows, Transactions],
  exports: [Dependents, FilePieces, Rows, Transactions],
})
export class DatabaseModule {}

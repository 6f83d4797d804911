import { join } from 'node:path';
import { ReflectMetadataProvider } from '@mikro-orm/decorators/legacy';
import { Migrator } from '@mikro-orm/migrations';
import { defineConfig, type Options } from '@mikro-orm/postgresql';
import type { Pool, PoolConfig } from 'pg';
import { PACKAGE_ROOT } from '../package-info.js';
import { CONNECT_TIMEOUT_MS, JOBS_SCHEMA } from './connect.js';
import { ScopedSchemaGenerator } from './scoped-schema-generator.js';

export const MIGRATIONS_FOLDER = join(PACKAGE_ROOT, 'dist', 'migrations');

export function ormOptions(
  databaseUrl: string,
  pool: PoolConfig & { onPoolCreated?: (pool: Pool) => void } = {},
): Options {
  return defineConfig({
    // `pg` reads the URL itself, with its `sslmode` and other parameters, which MikroORM would drop.
    driverOptions: {
      connectionString: databaseUrl,
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
      application_name: 'plumbline',
      keepAlive: true,
      ...pool,
    },
    dbName: decodeURIComponent(new URL(databaseUrl).pathname.slice(1)) || 'postgres',
    ensureDatabase: false,
    baseDir: PACKAGE_ROOT,
    entities: ['dist/src/**/*.entity.js'],
    preferTs: false,
    metadataProvider: ReflectMetadataProvider,
    extensions: [Migrator, ScopedSchemaGenerator],
    schemaGenerator: { ignoreSchema: [JOBS_SCHEMA] },
    migrations: {
      path: MIGRATIONS_FOLDER,
      glob: '*.js',
      tableName: 'migrations',
      snapshot: false,
      silent: true,
    },
  });
}

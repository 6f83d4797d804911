import { chmodSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { startEmbeddedPostgres } from '../../dist/src/platform/embedded/embedded-postgres.js';
import { NO_LIMITS, startService } from './service-process.js';

/** One PostgreSQL and one service for the whole run. Tests keep apart by making their own users and organisations. */
export default async function setUp() {
  const folder = mkdtempSync(join(tmpdir(), 'plumbline-test-'));
  // As root, PostgreSQL runs as another user, who must pass through.
  chmodSync(folder, 0o711);
  process.env.TEST_FOLDER = folder;

  const postgres = await startEmbeddedPostgres(join(folder, 'database'));
  const client = new pg.Client(postgres.url);
  await client.connect();
  // This server never has to survive a crash.
  for (const setting of ['fsync', 'synchronous_commit', 'full_page_writes'])
    await client.query(`alter system set ${setting} = off`);
  await client.query('select pg_reload_conf()');
  await client.end();

  const service = await startService({
    ...NO_LIMITS,
    DATABASE_URL: postgres.url,
    CORS_ORIGINS: 'https://app.example.org',
    LOG_LEVEL: 'warn',
  });
  Object.assign(process.env, {
    TEST_DATABASE_URL: postgres.url,
    TEST_SERVICE_URL: service.url,
    TEST_DATA_DIR: service.dataDir,
  });
  globalThis.running = { folder, postgres, service };
}

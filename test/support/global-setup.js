import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { url as inspectorUrl } from 'node:inspector';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { build } from '../../bin/build.js';
import { NO_LIMITS, startService } from './service-process.js';

/** One PostgreSQL and one service for the whole run. Tests keep apart by making their own users and organisations. */
async function startServers() {
  // Under the watcher this runs again for each change.
  build();
  const { startEmbeddedPostgres } = await import('../../dist/src/platform/embedded/embedded-postgres.js');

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
    // When the tests are being debugged, so can the service be.
    ...(inspectorUrl() && { NODE_OPTIONS: '--inspect=127.0.0.1:9230' }),
  }).catch(async (error) => {
    await postgres.stop();
    rmSync(folder, { recursive: true, force: true });
    throw error;
  });
  Object.assign(process.env, {
    TEST_DATABASE_URL: postgres.url,
    TEST_SERVICE_URL: service.url,
    TEST_DATA_DIR: service.dataDir,
  });
  globalThis.running = { folder, postgres, service };
}

export default async function setUp({ watch, watchAll }) {
  delete process.env.TEST_SETUP_ERROR;
  globalThis.running = null;
  await startServers().catch((error) => {
    if (!watch && !watchAll) throw error;
    // Jest's watcher never runs again after an error here, so each test file reports it instead.
    process.env.TEST_SETUP_ERROR = error.message;
  });
}

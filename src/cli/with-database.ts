import { existsSync } from 'node:fs';
import { Config } from '../platform/config/config.js';
import { dataDirOf } from '../platform/config/data-dir.js';
import type { Settings } from '../platform/config/settings.js';
import { storedSigningKey } from '../platform/config/signing-key.js';
import { migrate } from '../platform/database/migrate.js';
import { Cluster } from '../platform/embedded/cluster.js';
import {
  type DatabaseServer,
  runningEmbeddedPostgres,
  startEmbeddedPostgres,
} from '../platform/embedded/embedded-postgres.js';
import { OperatorError } from '../platform/operator-error.js';

/** For a command that would only mislead if a mistyped DATA_DIR gave it a new, empty database. */
export function requireDatabase(settings: Settings): void {
  const dataDir = dataDirOf(settings);
  if (!settings.DATABASE_URL && !existsSync(Cluster.folderIn(dataDir)))
    throw new OperatorError(`There is no database in ${dataDir}. Set DATA_DIR or DATABASE_URL.`);
}

async function openDatabase(settings: Settings, besideService: boolean): Promise<DatabaseServer> {
  if (settings.DATABASE_URL) return { url: settings.DATABASE_URL, stop: () => Promise.resolve() };
  const dataDir = dataDirOf(settings);
  return (besideService ? runningEmbeddedPostgres(dataDir) : null) ?? startEmbeddedPostgres(dataDir);
}

/**
 * Runs `work` against a migrated database: the configured one, else an embedded one that stops afterwards.
 * With `besideService`, the embedded one of a service that is running is used as it is.
 */
export async function withDatabase(
  settings: Settings,
  { besideService = false },
  work: (config: Config, applied: string[]) => Promise<void> | void,
): Promise<void> {
  const database = await openDatabase(settings, besideService);
  try {
    const applied = await migrate(database.url);
    const dataDir = dataDirOf(settings);
    await work(
      new Config(settings, database.url, settings.JWT_PRIVATE_KEY ?? storedSigningKey(dataDir), dataDir),
      applied,
    );
  } finally {
    await database.stop();
  }
}

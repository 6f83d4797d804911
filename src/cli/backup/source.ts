import { dataDirOf } from '../../platform/config/data-dir.js';
import type { Settings } from '../../platform/config/settings.js';
import { runningEmbeddedPostgres, startEmbeddedPostgres } from '../../platform/embedded/embedded-postgres.js';
import { OperatorError } from '../../platform/operator-error.js';
import { requireDatabase } from '../with-database.js';
import { withConnection } from './connection.js';
import { arePlumblines, tableNames } from './tables.js';

/** Runs `work` on the database as it is, neither created nor migrated: a backup often comes just before an upgrade. */
export async function withSource<Result>(settings: Settings, work: (url: string) => Promise<Result>): Promise<Result> {
  const checked = async (url: string): Promise<Result> => {
    if (!arePlumblines(await withConnection(url, tableNames)))
      throw new OperatorError('The database holds no Plumbline data to back up. Check DATABASE_URL and DATA_DIR.');
    return work(url);
  };
  if (settings.DATABASE_URL) return checked(settings.DATABASE_URL);

  const dataDir = dataDirOf(settings);
  requireDatabase(settings);
  const server = runningEmbeddedPostgres(dataDir) ?? (await startEmbeddedPostgres(dataDir));
  return checked(server.url).finally(() => server.stop());
}

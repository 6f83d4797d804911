import { join } from 'node:path';
import type { Settings } from '../../platform/config/settings.js';
import { startEmbeddedPostgres } from '../../platform/embedded/embedded-postgres.js';
import { OperatorError } from '../../platform/operator-error.js';
import { withConnection } from './connection.js';
import { interruptibly } from './interruption.js';
import { sizeOf } from './manifest.js';
import { restoreBackup } from './restore-backup.js';
import { withScratchFolder } from './scratch-folder.js';
import { withSource } from './source.js';
import { startStopwatch } from './stopwatch.js';
import { differences, type Fingerprints, fingerprintTables } from './tables.js';
import { takeBackup } from './take-backup.js';

/** Returns the tables as they were at the very moment that the backup holds. */
const backUp = (settings: Settings, folder: string): Promise<Fingerprints> =>
  withSource(settings, (url) =>
    withConnection(url, async (snapshotClient) => {
      const elapsed = startStopwatch();
      const manifest = await takeBackup(settings, url, folder, snapshotClient);
      console.log(`Backed up the ${manifest.kind} database: ${sizeOf(manifest)} in ${elapsed()}.`);
      return fingerprintTables(snapshotClient);
    }),
  );

async function restoreToScratch(settings: Settings, folder: string, DATA_DIR: string): Promise<Fingerprints> {
  const elapsed = startStopwatch();
  const restore = (DATABASE_URL?: string): Promise<unknown> =>
    restoreBackup({ ...settings, DATA_DIR, DATABASE_URL }, folder, false);
  // Files are restored before their server starts, and a dump after.
  if (!settings.DATABASE_URL) await restore();
  const server = await startEmbeddedPostgres(DATA_DIR);
  try {
    if (settings.DATABASE_URL) await restore(server.url);
    console.log(`Restored it to a scratch server in ${elapsed()}.`);
    return await withConnection(server.url, fingerprintTables);
  } finally {
    await server.stop();
  }
}

async function drill(settings: Settings, scratch: string): Promise<void> {
  const elapsed = startStopwatch();
  const folder = join(scratch, 'backup');
  const original = await backUp(settings, folder);
  const faults = differences(original, await restoreToScratch(settings, folder, join(scratch, 'data')));
  if (faults.length > 0) throw new OperatorError([`The drill FAILED after ${elapsed()}:`, ...faults].join('\n  '));
  const rows = Array.from(original.values()).reduce((sum, table) => sum + table.rows, 0);
  console.log(`The drill passed in ${elapsed()}: ${original.size} tables and ${rows} rows are the same.`);
}

export const run = (settings: Settings): Promise<void> =>
  interruptibly('drill', () => withScratchFolder((scratch) => drill(settings, scratch)));

import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Client } from 'pg';
import { Cluster } from '../../platform/embedded/cluster.js';
import { passwordFileIn } from '../../platform/embedded/embedded-postgres.js';
import { errorCode, OperatorError } from '../../platform/operator-error.js';
import { holdSnapshot, selectRow, serverMajor, withConnection } from './connection.js';
import { copyPrivately, forEachFile } from './files.js';
import type { Origin } from './manifest.js';
import { whileWritesWait } from './write-pause.js';

const LOG_FOLDER = 'pg_wal';
/** What belongs to the running server rather than to its data. The log is copied apart, once its end is known. */
const LEFT_EMPTY = /^pg_(wal|replslot|dynshmem|notify|serial|snapshots|stat_tmp|subtrans)$/;
const LEFT_OUT = /^(postmaster\.|pgsql_tmp|pg_internal\.init)/;

interface BackupEnd {
  label: string;
  firstSegment: string;
  lastSegment: string;
}

/** A table may be dropped during the copy. Replaying the log comes to the same. */
function unlessVanished(error: unknown): void {
  if (errorCode(error) !== 'ENOENT') throw error;
}

async function copyLiveFolder(from: string, to: string): Promise<void> {
  mkdirSync(to, { mode: 0o700 });
  const files: string[] = [];
  for (const entry of readdirSync(from, { withFileTypes: true }).filter(({ name }) => !LEFT_OUT.test(name))) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    if (LEFT_EMPTY.test(entry.name)) mkdirSync(target, { mode: 0o700 });
    else if (entry.isDirectory()) await copyLiveFolder(source, target).catch(unlessVanished);
    else if (entry.isFile()) files.push(entry.name);
    else throw new OperatorError(`Cannot back up ${source}: it is neither a file nor a folder.`);
  }
  await forEachFile(files, (name) => copyPrivately(join(from, name), join(to, name)).catch(unlessVanished));
}

const endBackup = (client: Client): Promise<BackupEnd> =>
  selectRow(
    client,
    `select labelfile as label, substring(labelfile from '\\(file (\\w+)\\)') as "firstSegment",
       pg_walfile_name(lsn - 1) as "lastSegment"
     from pg_backup_stop(wait_for_archive => false)`,
  );

async function copyLog(from: string, to: string, { firstSegment, lastSegment }: BackupEnd): Promise<void> {
  const segments = readdirSync(from).filter(
    (name) => /^[0-9A-F]{24}$/.test(name) && name >= firstSegment && name <= lastSegment,
  );
  await forEachFile(segments, (name) => copyPrivately(join(from, name), join(to, name)));
}

/**
 * Copies the files of the embedded server while it runs, and the stretch of its log that makes them consistent.
 * A `snapshotClient` is left seeing exactly what the copy holds.
 */
export const copyEmbedded = (url: string, dataDir: string, folder: string, snapshotClient?: Client): Promise<Origin> =>
  withConnection(url, async (client) => {
    const [from, to] = [Cluster.folderIn(dataDir), Cluster.folderIn(folder)];
    // The slot keeps the log from being recycled until this connection closes.
    await client.query(
      `select pg_create_physical_replication_slot('backup_' || pg_backend_pid(), immediately_reserve => true, temporary => true)`,
    );
    await client.query(`select pg_backup_start('plumbline', fast => true)`);
    await copyLiveFolder(from, to);
    const end = await (snapshotClient
      ? whileWritesWait(url, () => holdSnapshot(snapshotClient).then(() => endBackup(client)))
      : endBackup(client));
    const takenAt = new Date().toISOString();

    await copyLog(join(from, LOG_FOLDER), join(to, LOG_FOLDER), end);
    writeFileSync(join(to, 'backup_label'), end.label, { mode: 0o600 });
    await copyPrivately(passwordFileIn(dataDir), passwordFileIn(folder));
    // That the server still answers also shows that the slot held to the end.
    return { kind: 'embedded', takenAt, postgresMajor: await serverMajor(client) };
  });

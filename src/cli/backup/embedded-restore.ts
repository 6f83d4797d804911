import { chownSync, existsSync, mkdirSync, readdirSync, realpathSync, renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isRoot } from '../../platform/config/data-dir.js';
import type { Account } from '../../platform/embedded/account.js';
import { Cluster } from '../../platform/embedded/cluster.js';
import { passwordFileIn, startEmbeddedPostgres } from '../../platform/embedded/embedded-postgres.js';
import { folderHolder, lockFolder } from '../../platform/embedded/folder-lock.js';
import { errorMessage, OperatorError } from '../../platform/operator-error.js';
import { withConnection } from './connection.js';
import { copyPrivately, flushFile, flushFolder, forEachFile } from './files.js';
import { interruption } from './interruption.js';
import type { Backup } from './manifest.js';
import { tableNames } from './tables.js';

function handOver(folder: string, { uid, gid }: Account): void {
  if (uid === undefined || gid === undefined) return;
  for (const path of [...readdirSync(folder, { recursive: true, encoding: 'utf8' }), '.'])
    chownSync(join(folder, path), uid, gid);
}

async function unpack({ folder, folders, files }: Backup, draft: string, account: Account): Promise<void> {
  for (const path of folders) mkdirSync(join(draft, path), { recursive: true, mode: 0o700 });
  await forEachFile(files, ({ path }) => copyPrivately(join(folder, path), join(draft, path)));
  handOver(Cluster.folderIn(draft), account);
}

/** Starting the copy replays its log and writes it to disk, and shows that this machine's PostgreSQL can read it. */
async function recover({ folder, postgresMajor }: Backup, draft: string): Promise<void> {
  const server = await startEmbeddedPostgres(draft).catch((error: unknown) => {
    const cause = /(?:FATAL|PANIC): +(.*)\)\. See /.exec(errorMessage(error))?.[1] ?? errorMessage(error);
    throw new OperatorError(
      `The backup ${folder}, of PostgreSQL ${postgresMajor}, does not start here (${cause}). Nothing was changed.`,
    );
  });
  await withConnection(server.url, tableNames).finally(() => server.stop());
}

/** Brings the backup to life beside the database, and only then puts it in its place. */
async function replaceCluster(backup: Backup, dataDir: string): Promise<void> {
  const cluster = new Cluster(dataDir);
  const draft = join(dataDir, '.restore-draft');
  rmSync(draft, { recursive: true, force: true });
  try {
    await unpack(backup, draft, cluster.account);
    await recover(backup, draft);
    await flushFile(passwordFileIn(draft));
    await cluster.stop();
    interruption.throwIfAborted();

    const replaced = join(dataDir, `postgres-replaced-${Date.now()}`);
    if (existsSync(cluster.folder)) renameSync(cluster.folder, replaced);
    renameSync(Cluster.folderIn(draft), cluster.folder);
    renameSync(passwordFileIn(draft), passwordFileIn(dataDir));
    await flushFolder(dataDir);
    rmSync(replaced, { recursive: true, force: true });
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

/** What root restores is root's, and would shut out the user whose service this is. */
function checkIsOwn(dataDir: string): void {
  const owner = [passwordFileIn(dataDir), dataDir].flatMap(
    (path) => statSync(path, { throwIfNoEntry: false })?.uid ?? [],
  )[0];
  if (isRoot() && owner)
    throw new OperatorError(
      `${dataDir} belongs to the user with the id ${owner}. Give them the backup with chown -R, and restore as them.`,
    );
}

export async function restoreEmbedded(backup: Backup, dataDir: string, overwrite: boolean): Promise<void> {
  checkIsOwn(dataDir);
  const holder = folderHolder(dataDir);
  if (holder !== null)
    throw new OperatorError(`A Plumbline (process ${holder}) is using the database in ${dataDir}. Stop it first.`);
  const unlock = lockFolder(dataDir);
  try {
    if (!overwrite && existsSync(Cluster.folderIn(dataDir)))
      throw new OperatorError(`${dataDir} already holds a database. To replace it, add --overwrite.`);
    await replaceCluster(backup, realpathSync(dataDir));
  } finally {
    unlock();
  }
}

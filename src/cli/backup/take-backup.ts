import { lstatSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import type { Client } from 'pg';
import { dataDirOf } from '../../platform/config/data-dir.js';
import type { Settings } from '../../platform/config/settings.js';
import { Cluster } from '../../platform/embedded/cluster.js';
import { OperatorError } from '../../platform/operator-error.js';
import { copyEmbedded } from './embedded-backup.js';
import { dumpExternal } from './external-backup.js';
import { flushFolder } from './files.js';
import { type Manifest, writeManifest } from './manifest.js';
import { saveKey } from './stored-key.js';

function checkIsFree(folder: string): void {
  if (lstatSync(folder, { throwIfNoEntry: false }))
    throw new OperatorError(`${folder} already exists, and a backup never overwrites. Choose another name.`);
}

/** Writes the backup beside `folder`, and gives it that name only when it is whole and on the disk. */
export async function takeBackup(
  settings: Settings,
  url: string,
  folder: string,
  snapshotClient?: Client,
): Promise<Manifest> {
  const dataDir = dataDirOf(settings);
  checkIsFree(folder);
  if (folder.startsWith(Cluster.folderIn(dataDir) + sep))
    throw new OperatorError('A backup cannot be kept among the files of the database. Choose another folder.');
  mkdirSync(dirname(folder), { recursive: true });
  const draft = mkdtempSync(join(dirname(folder), `.${basename(folder)}.partial-`));
  try {
    const origin = await (settings.DATABASE_URL
      ? dumpExternal(url, draft, snapshotClient)
      : copyEmbedded(url, dataDir, draft, snapshotClient));
    await saveKey(settings, draft);
    const manifest = await writeManifest(draft, origin);
    checkIsFree(folder);
    renameSync(draft, folder);
    await flushFolder(dirname(folder));
    return manifest;
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

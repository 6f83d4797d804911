import { existsSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { createExclusively, dataDirOf } from '../../platform/config/data-dir.js';
import type { Settings } from '../../platform/config/settings.js';
import { OperatorError } from '../../platform/operator-error.js';
import { copyPrivately } from './files.js';
import type { Backup, Manifest } from './manifest.js';

const KEY_FILE = 'signing-key.pem';

export const holdsKey = ({ files }: Manifest): boolean => files.some(({ path }) => path === KEY_FILE);

/** Only a generated key is saved. One from the environment is the operator's to keep. */
export async function saveKey(settings: Settings, folder: string): Promise<void> {
  const stored = join(dataDirOf(settings), KEY_FILE);
  if (!settings.JWT_PRIVATE_KEY && existsSync(stored)) await copyPrivately(stored, join(folder, KEY_FILE));
}

/** Puts the backup's key in the data folder if `restoreDatabase` succeeds, having first made sure that it can. */
export async function restoreKeyAfter(
  backup: Backup,
  settings: Settings,
  overwrite: boolean,
  restoreDatabase: () => Promise<void>,
): Promise<void> {
  if (settings.JWT_PRIVATE_KEY || !holdsKey(backup)) return restoreDatabase();
  const key = readFileSync(join(backup.folder, KEY_FILE), 'utf8');
  const stored = join(dataDirOf(settings), KEY_FILE);
  if (!overwrite && existsSync(stored) && readFileSync(stored, 'utf8') !== key)
    throw new OperatorError(
      `${dataDirOf(settings)} already holds another Plumbline's signing key. To replace it and its data, add --overwrite.`,
    );
  const draft = `${stored}.restored-${Date.now()}`;
  createExclusively(draft, key);
  try {
    await restoreDatabase();
    renameSync(draft, stored);
  } finally {
    rmSync(draft, { force: true });
  }
}

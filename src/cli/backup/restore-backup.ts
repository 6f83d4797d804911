import { dataDirOf } from '../../platform/config/data-dir.js';
import type { Settings } from '../../platform/config/settings.js';
import { OperatorError } from '../../platform/operator-error.js';
import { VERSION } from '../../platform/package-info.js';
import { restoreEmbedded } from './embedded-restore.js';
import { restoreExternal } from './external-restore.js';
import { checkFiles, type Manifest, readBackup } from './manifest.js';
import { moveToExternal } from './move-to-external.js';
import { restoreKeyAfter } from './stored-key.js';

/** Checks the whole backup, and only then restores it to where the settings point. */
export async function restoreBackup(settings: Settings, folder: string, overwrite: boolean): Promise<Manifest> {
  const { DATABASE_URL } = settings;
  const backup = readBackup(folder);
  if (backup.plumblineVersion.localeCompare(VERSION, 'en', { numeric: true }) > 0)
    throw new OperatorError(
      `${folder} was made by Plumbline ${backup.plumblineVersion}, and this is ${VERSION}. Upgrade first.`,
    );
  if (backup.kind === 'external' && !DATABASE_URL)
    throw new OperatorError(`${folder} is a backup of an external database. To restore it, set DATABASE_URL.`);
  await checkFiles(backup);
  await restoreKeyAfter(backup, settings, overwrite, () =>
    DATABASE_URL
      ? (backup.kind === 'external' ? restoreExternal : moveToExternal)(backup, DATABASE_URL, overwrite)
      : restoreEmbedded(backup, dataDirOf(settings), overwrite),
  );
  return backup;
}

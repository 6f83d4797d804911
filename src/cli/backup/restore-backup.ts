import { dataDirOf } from '../../platform/config/data-dir.js';
import type { Settings } from '../../platform/config/settings.js';
import { OperatorError } from '../../platform/operator-error.js';
import { restoreEmbedded } from './embedded-restore.js';
import { restoreExternal } from './external-restore.js';
import { checkFiles, type Manifest, readBackup } from './manifest.js';
import { restoreKeyAfter } from './stored-key.js';

/** Checks the whole backup, and only then restores it to where the settings point. */
export async function restoreBackup(settings: Settings, folder: string, overwrite: boolean): Promise<Manifest> {
  const { DATABASE_URL } = settings;
  const backup = readBackup(folder);
  if (backup.kind === 'embedded' && DATABASE_URL)
    throw new OperatorError(`${folder} is a backup of an embedded database. To restore it, unset DATABASE_URL.`);
  if (backup.kind === 'external' && !DATABASE_URL)
    throw new OperatorError(`${folder} is a backup of an external database. To restore it, set DATABASE_URL.`);
  await checkFiles(backup);
  await restoreKeyAfter(backup, settings, overwrite, () =>
    DATABASE_URL
      ? restoreExternal(backup, DATABASE_URL, overwrite)
      : restoreEmbedded(backup, dataDirOf(settings), overwrite),
  );
  return backup;
}

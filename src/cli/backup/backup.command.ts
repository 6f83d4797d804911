import type { Settings } from '../../platform/config/settings.js';
import { folderArgument } from './arguments.js';
import { interruptibly } from './interruption.js';
import { sizeOf } from './manifest.js';
import { withSource } from './source.js';
import { startStopwatch } from './stopwatch.js';
import { holdsKey } from './stored-key.js';
import { takeBackup } from './take-backup.js';

export const run = (settings: Settings, args: string[]): Promise<void> =>
  interruptibly('backup', async () => {
    const folder = folderArgument(args);
    const elapsed = startStopwatch();
    const manifest = await withSource(settings, (url) => takeBackup(settings, url, folder));
    console.log(`Backed up the ${manifest.kind} database to ${folder}: ${sizeOf(manifest)} in ${elapsed()}.`);
    console.log(
      holdsKey(manifest)
        ? 'It holds the signing key too. Keep it secret.'
        : 'It does not hold the signing key. Keep a copy of JWT_PRIVATE_KEY apart.',
    );
  });

import type { Settings } from '../../platform/config/settings.js';
import { folderArgument } from './arguments.js';
import { interruptibly } from './interruption.js';
import { restoreBackup } from './restore-backup.js';
import { startStopwatch } from './stopwatch.js';

const OVERWRITE = '--overwrite';

export const run = (settings: Settings, args: string[]): Promise<void> =>
  interruptibly('restore', async () => {
    const elapsed = startStopwatch();
    const { kind, takenAt } = await restoreBackup(settings, folderArgument(args, OVERWRITE), args.includes(OVERWRITE));
    console.log(`Restored the ${kind} database as of ${takenAt} in ${elapsed()}. The service can be started.`);
  });

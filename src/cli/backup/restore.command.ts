import { dataDirOf } from '../../platform/config/data-dir.js';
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
    const { host, pathname } = URL.parse(settings.DATABASE_URL ?? '') ?? { host: '', pathname: dataDirOf(settings) };
    console.log(
      `Restored the ${kind} database as of ${takenAt} to ${host}${pathname} in ${elapsed()}. The service can be started.`,
    );
  });

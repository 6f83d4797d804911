import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { createExclusively } from '../config/data-dir.js';
import { OperatorError } from '../operator-error.js';
import { processIdentity } from './processes.js';

const lockPath = (dataDir: string): string => join(dataDir, 'plumbline.lock');

/** The id of the live process that holds the folder. A lock left by a crash has none. */
export function folderHolder(dataDir: string): number | null {
  if (!existsSync(lockPath(dataDir))) return null;
  const [pid, identity] = readFileSync(lockPath(dataDir), 'utf8').split(' ');
  return processIdentity(Number(pid)) === identity ? Number(pid) : null;
}

/** Takes the folder for this process, and returns what gives it back. */
export function lockFolder(dataDir: string): () => void {
  const path = lockPath(dataDir);
  const release = (): void => {
    rmSync(path, { force: true });
  };
  while (!createExclusively(path, `${process.pid} ${String(processIdentity(process.pid))}`)) {
    const holder = folderHolder(dataDir);
    if (holder !== null) {
      throw new OperatorError(
        `The data folder ${dataDir} is in use by another Plumbline (process ${holder}). Stop it, or set DATA_DIR.`,
      );
    }
    release();
  }
  return release;
}

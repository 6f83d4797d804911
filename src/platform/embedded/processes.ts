import { readFileSync } from 'node:fs';
import { errorCode } from '../operator-error.js';

/**
 * Something that tells this process from a later one with the same id, or null if none runs. Ids come round again
 * after a reboot and in containers, so on Linux it is the boot and the start time.
 */
export function processIdentity(pid: number): string | null {
  try {
    if (process.platform !== 'linux') return process.kill(pid, 0).toString();
    const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    const [state, startTime] = [fields[0], fields[19]];
    return state === 'Z'
      ? null
      : `${readFileSync('/proc/sys/kernel/random/boot_id', 'utf8').trim()}/${String(startTime)}`;
  } catch (error) {
    return errorCode(error) === 'EPERM' ? 'true' : null;
  }
}

/** Polls until `condition` holds. False if it does not within the time. */
export async function waitUntil(condition: () => boolean | Promise<boolean>, timeoutMs: number): Promise<boolean> {
  const deadline = Date.now() + timeoutMs;
  while (!(await condition())) {
    if (Date.now() > deadline) return false;
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  return true;
}

import { spawnSync } from 'node:child_process';

/** Runs a program to its end. If it fails, so does this process. */
export function runStep(command, args, options) {
  const { status } = spawnSync(command, args, { stdio: 'inherit', ...options });
  if (status !== 0) process.exit(status ?? 1);
}

import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

const OPTIONS = ['--ignoreConfig', '--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022'];

/** Checks one file as a user's strict project would. Jest strips types without reading them. */
export function typeCheck(file: string, cwd = '.', ...more: string[]) {
  const args = [resolve('node_modules/typescript/bin/tsc'), ...OPTIONS, ...more, file];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  return { status, output: stdout + stderr };
}

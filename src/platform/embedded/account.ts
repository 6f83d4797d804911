import { spawnSync } from 'node:child_process';
import { isRoot } from '../config/data-dir.js';

/** Whom PostgreSQL runs as. Empty for the current user. */
export interface Account {
  uid?: number;
  gid?: number;
}

const NOBODY = 65_534;

/** PostgreSQL refuses to run as root, so root lends it the `postgres` account, or `nobody` where there is none. */
export function postgresAccount(): Account {
  if (!isRoot()) return {};
  const id = (flag: string): number => Number(spawnSync('id', [flag, 'postgres']).stdout) || NOBODY;
  return { uid: id('-u'), gid: id('-g') };
}

export const canReach = (account: Account, path: string): boolean =>
  account.uid === undefined ||
  spawnSync('/bin/sh', ['-c', 'test -x "$0"', path], { ...account, cwd: '/' }).status === 0;

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Client } from 'pg';
import { requireProgram, startProgram } from './client-programs.js';
import { holdSnapshot, serverMajor, withConnection } from './connection.js';
import type { Origin } from './manifest.js';
import { SCHEMAS } from './tables.js';

export const dumpFileIn = (folder: string): string => join(folder, 'database.dump');

export const SCHEMA_FLAGS = SCHEMAS.map((schema) => `--schema=${schema}`);

/** Dumps an external database. A `snapshotClient` is left seeing exactly what the dump holds. */
export async function dumpExternal(url: string, folder: string, snapshotClient?: Client): Promise<Origin> {
  const postgresMajor = requireProgram('pg_dump', url, await withConnection(url, serverMajor));
  const file = dumpFileIn(folder);
  // pg_dump keeps the mode of a file that is there.
  writeFileSync(file, '', { mode: 0o600 });
  const takenAt = new Date().toISOString();
  const snapshot = snapshotClient ? [`--snapshot=${await holdSnapshot(snapshotClient)}`] : [];
  const args = ['--format=custom', '--no-password', `--file=${file}`, ...SCHEMA_FLAGS, ...snapshot];
  const failure = await startProgram('pg_dump', url, args).failure;
  if (failure) throw failure;
  return { kind: 'external', takenAt, postgresMajor };
}

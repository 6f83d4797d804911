import { globSync } from 'node:fs';
import { parse } from 'node:path';
import { MikroORM } from '@mikro-orm/postgresql';
import type { Client } from 'pg';
import { errorCode, OperatorError } from '../operator-error.js';
import { VERSION } from '../package-info.js';
import { connect, notOwned, TAKE_SCHEMA_LOCK } from './connect.js';
import { MIGRATIONS_FOLDER, ormOptions } from './orm-options.js';

const OLDEST_SERVER = 15;
const INSUFFICIENT_PRIVILEGE = '42501';

export async function checkServer(client: Client): Promise<void> {
  const { rows } = await client.query<{ major: number; encoding: string }>(
    `select current_setting('server_version_num')::int / 10000 as major, current_setting('server_encoding') as encoding`,
  );
  for (const { major, encoding } of rows) {
    if (major < OLDEST_SERVER) throw new OperatorError(`PostgreSQL ${OLDEST_SERVER} or later is needed, not ${major}.`);
    if (encoding !== 'UTF8') throw new OperatorError(`The database must be encoded in UTF8, not ${encoding}.`);
  }
}

export const knownMigrations = (): Set<string> =>
  new Set(globSync('*.js', { cwd: MIGRATIONS_FOLDER }).map((file) => parse(file).name));

/** This code would misread, or damage, tables that a later release has changed. */
async function refuseLaterSchema({ migrator }: MikroORM): Promise<void> {
  const known = knownMigrations();
  const unknown = (await migrator.getExecuted()).find(({ name }) => !known.has(name));
  if (!unknown) return;
  throw new OperatorError(
    `The database has the migration ${unknown.name}, which Plumbline ${VERSION} does not know. Run the later version, or restore a backup from before the upgrade.`,
  );
}

/** Applies the pending migrations and returns their names. Copies that start together take turns. */
export async function migrate(databaseUrl: string): Promise<string[]> {
  const lockHolder = await connect(databaseUrl);
  let orm: MikroORM | undefined;
  try {
    await checkServer(lockHolder);
    await lockHolder.query(TAKE_SCHEMA_LOCK);
    orm = await MikroORM.init(ormOptions(databaseUrl));
    await refuseLaterSchema(orm);
    return (await orm.migrator.up()).map(({ name }) => name);
  } catch (error) {
    if (errorCode(error) !== INSUFFICIENT_PRIVILEGE) throw error;
    throw notOwned(lockHolder);
  } finally {
    await orm?.close();
    await lockHolder.end();
  }
}

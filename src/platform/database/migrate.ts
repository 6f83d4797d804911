import { MikroORM } from '@mikro-orm/postgresql';
import type { Client } from 'pg';
import { OperatorError } from '../operator-error.js';
import { connect, TAKE_SCHEMA_LOCK } from './connect.js';
import { ormOptions } from './orm-options.js';

const OLDEST_SERVER = 15;

async function checkServer(client: Client): Promise<void> {
  const { rows } = await client.query<{ major: number; encoding: string }>(
    `select current_setting('server_version_num')::int / 10000 as major, current_setting('server_encoding') as encoding`,
  );
  for (const { major, encoding } of rows) {
    if (major < OLDEST_SERVER) throw new OperatorError(`PostgreSQL ${OLDEST_SERVER} or later is needed, not ${major}.`);
    if (encoding !== 'UTF8') throw new OperatorError(`The database must be encoded in UTF8, not ${encoding}.`);
  }
}

/** Applies the pending migrations and returns their names. Copies that start together take turns. */
export async function migrate(databaseUrl: string): Promise<string[]> {
  const lockHolder = await connect(databaseUrl);
  let orm: MikroORM | undefined;
  try {
    await checkServer(lockHolder);
    await lockHolder.query(TAKE_SCHEMA_LOCK);
    orm = await MikroORM.init(ormOptions(databaseUrl));
    return (await orm.migrator.up()).map(({ name }) => name);
  } finally {
    await orm?.close();
    await lockHolder.end();
  }
}

import { MikroORM } from '@mikro-orm/postgresql';
import type { Client } from 'pg';
import { JOBS_SCHEMA, nameOfDatabase, notOwned } from '../../platform/database/connect.js';
import { checkServer, knownMigrations } from '../../platform/database/migrate.js';
import { ormOptions } from '../../platform/database/orm-options.js';
import { OperatorError } from '../../platform/operator-error.js';
import { selectRow } from './connection.js';
import { arePlumblines, MIGRATIONS_TABLE, tableNames } from './tables.js';

const SERVICE_CONNECTIONS = ['plumbline', 'plumbline-jobs'];

export async function checkNoServiceRuns(client: Client, url: string): Promise<void> {
  const { isInUse } = await selectRow<{ isInUse: boolean }>(
    client,
    `select exists (
       select from pg_stat_activity
       where datname = current_database() and pid <> pg_backend_pid() and application_name = any($1)
     ) as "isInUse"`,
    [[...SERVICE_CONNECTIONS, ...new URL(url).searchParams.getAll('application_name')]],
  );
  if (isInUse)
    throw new OperatorError(
      `A Plumbline is using the database ${nameOfDatabase(client)}. Stop every copy of it first.`,
    );
}

async function tablesOfOthers(client: Client, url: string, tables: string[]): Promise<string[]> {
  if (!arePlumblines(tables)) return tables;
  const { rows } = await client.query<{ name: string }>(`select name from ${MIGRATIONS_TABLE}`);
  // The tables of another release are not known here.
  if (knownMigrations().symmetricDifference(new Set(rows.map(({ name }) => name))).size > 0) return [];
  const orm = await MikroORM.init(ormOptions(url));
  const own = Array.from(orm.getMetadata().getAll().values(), ({ tableName }) => `public.${tableName}`);
  await orm.close();
  return tables.filter((table) => ![MIGRATIONS_TABLE, ...own].includes(table) && !table.startsWith(`${JOBS_SCHEMA}.`));
}

/** Refuses a database that the service could not use, or in which a restore would delete what it should not. */
export async function checkTarget(client: Client, url: string, overwrite: boolean): Promise<void> {
  await checkServer(client);
  const { mayCreate } = await selectRow<{ mayCreate: boolean }>(
    client,
    `select has_database_privilege(current_database(), 'create') and has_schema_privilege('public', 'create') as "mayCreate"`,
  );
  if (!mayCreate) throw notOwned(client);
  await checkNoServiceRuns(client, url);

  const [name, tables] = [nameOfDatabase(client), await tableNames(client)];
  const others = await tablesOfOthers(client, url, tables);
  if (others.length > 0) {
    throw new OperatorError(
      `The database ${name} holds tables that are not Plumbline's, such as ${others.slice(0, 3).join(', ')}. Restore to a database of its own.`,
    );
  }
  if (!overwrite && tables.length > 0)
    throw new OperatorError(`The database ${name} already holds tables. To replace them, add --overwrite.`);
}

import type { Client } from 'pg';
import { JOBS_SCHEMA } from '../../platform/database/connect.js';
import { selectRow } from './connection.js';
import { interruption } from './interruption.js';

export const SCHEMAS = ['public', JOBS_SCHEMA];

export type Fingerprints = Map<string, { rows: number; checksum: string }>;

/** Quoted for use in SQL. A partitioned table is there as its partitions. */
export async function tableNames(client: Client): Promise<string[]> {
  const { rows } = await client.query<{ name: string }>(
    `select format('%I.%I', nspname, relname) as name
     from pg_class join pg_namespace on pg_namespace.oid = relnamespace
     where relkind = 'r' and nspname = any($1)
       and not exists (select from pg_depend where objid = pg_class.oid and deptype = 'e')
     order by name`,
    [SCHEMAS],
  );
  return rows.map(({ name }) => name);
}

export const MIGRATIONS_TABLE = 'public.migrations';

/** Many other applications have a table of migrations too. */
export const arePlumblines = (tables: string[]): boolean =>
  [MIGRATIONS_TABLE, 'public.logframes'].every((name) => tables.includes(name));

/** Two servers must spell the same value in the same way. */
export async function spellValuesAlike(client: Client): Promise<void> {
  await client.query(
    `set timezone = 'UTC'; set datestyle = 'ISO'; set intervalstyle = 'postgres'; set extra_float_digits = 1; set bytea_output = 'hex'`,
  );
}

/** The checksum is a sum of the rows' hashes, so that their order does not matter and nothing has to be sorted. */
export async function fingerprintTables(client: Client): Promise<Fingerprints> {
  await spellValuesAlike(client);
  const fingerprints: Fingerprints = new Map();
  for (const table of await tableNames(client)) {
    interruption.throwIfAborted();
    const { rows, checksum } = await selectRow<{ rows: string; checksum: string }>(
      client,
      `select count(*) as rows, coalesce(sum(('x' || left(hash, 16))::bit(64)::bigint), 0) as checksum
       from (select encode(sha256(convert_to(row(t.*)::text, 'UTF8')), 'hex') as hash from only ${table} t) hashes`,
    );
    fingerprints.set(table, { rows: Number(rows), checksum });
  }
  return fingerprints;
}

/** A line for each table that is not the same in both. */
export function differences(original: Fingerprints, restored: Fingerprints): string[] {
  return Array.from(new Set([...original.keys(), ...restored.keys()])).flatMap((table) => {
    const [before, after] = [original.get(table), restored.get(table)];
    if (!after) return `${table}: not restored`;
    if (!before) return `${table}: not in the original`;
    if (before.rows !== after.rows) return `${table}: ${after.rows} rows restored of ${before.rows}`;
    return before.checksum === after.checksum ? [] : `${table}: as many rows, but different content`;
  });
}

import { query } from '../../support/database.js';

export type Tables = Record<string, any[]>;

/** Every row of every table but the job queue's, as JSON that does not depend on the server's time zone. */
export async function rowsIn(databaseUrl: string): Promise<Tables> {
  const url = `${databaseUrl}?options=-c%20timezone=UTC`;
  const tables: Tables = {};
  for (const { name } of await query(`select tablename as name from pg_tables where schemaname = 'public'`, [], url)) {
    // As text, so that no decimal passes through a double.
    const asText = `select (select jsonb_object_agg(key, value) from jsonb_each_text(to_jsonb(t))) as row from "${name}" t`;
    tables[name] = (await query(asText, [], url)).map(({ row }) => row);
  }
  return tables;
}

/** The rows of `before` that `after` does not hold with the same values. New tables, columns and rows are fine. */
export function lostRows(before: Tables, after: Tables) {
  return Object.entries(before).flatMap(([table, rows]) => {
    const valuesOf = (row: any) => JSON.stringify(Object.keys(rows[0]).map((column) => [column, row[column]]));
    const kept = new Set(after[table]?.map(valuesOf));
    return rows.filter((row) => !kept.has(valuesOf(row))).map((row) => `${table} ${row.id}`);
  });
}

/** Puts off all that would expire or be purged by 500 years, so that a recording does not age. */
export async function postponeExpiry(url: string) {
  const columns = await query(
    `select format('%I.%I', table_schema, table_name) as table, column_name as column
     from information_schema.columns join information_schema.tables using (table_schema, table_name)
     where table_type = 'BASE TABLE' and (table_schema = 'public' and column_name in ('expires_at', 'trashed_at')
       or table_schema = 'pgboss' and table_name = 'job' and column_name = 'keep_until')`,
    [],
    url,
  );
  for (const { table, column } of columns)
    await query(
      `update ${table} set ${column} = ${column} + interval '500 years' where ${column} is not null`,
      [],
      url,
    );
}

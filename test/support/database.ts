import { randomUUID } from 'node:crypto';
import pg from 'pg';

const shared = new pg.Pool({ connectionString: process.env.TEST_DATABASE_URL, max: 1 });
afterAll(() => shared.end());

/** Another database gets a connection for this query alone, since its server may be stopped or restored. */
export async function query(text: string, values: unknown[] = [], url = process.env.TEST_DATABASE_URL): Promise<any[]> {
  if (url === process.env.TEST_DATABASE_URL) return (await shared.query(text, values)).rows;
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(text, values).finally(() => client.end())).rows;
}

/** An empty database on the run's PostgreSQL, for a service that needs its own settings and job queue. */
export async function newDatabase() {
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  await query(`create database ${name}`);
  return process.env.TEST_DATABASE_URL!.replace(/postgres$/, name);
}

/** Every row of every table, the job queue included, as text. */
export async function dumpDatabase(url: string) {
  const tables = await query(
    `select format('%I.%I', schemaname, tablename) as name from pg_tables where schemaname in ('public', 'pgboss')`,
    [],
    url,
  );
  const rows = await query(
    tables.map(({ name }) => `select '${name} ' || t::text as line from ${name} t`).join(' union all '),
    [],
    url,
  );
  return rows.map(({ line }) => line).join('\n');
}

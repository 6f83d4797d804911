import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { PgBoss } from 'pg-boss';
import { eventually } from './eventually.js';

export async function query(text: string, values: unknown[] = [], url = process.env.TEST_DATABASE_URL): Promise<any[]> {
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

/** Runs a scheduled job now, and waits for it. */
export async function runJob(queue: string, url = process.env.TEST_DATABASE_URL!) {
  const boss = await new PgBoss({ connectionString: url, supervise: false, schedule: false, migrate: false }).start();
  try {
    const id = await boss.send(queue, {});
    await eventually(async () => (await boss.getJobById(queue, id!))?.state === 'completed');
  } finally {
    await boss.stop();
  }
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

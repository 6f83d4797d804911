import type { Client } from 'pg';
import { connect } from '../../platform/database/connect.js';
import { errorMessage, OperatorError } from '../../platform/operator-error.js';

/** A connection that may take as long as a backup does, whatever limits the server sets. */
export async function withConnection<Result>(url: string, work: (client: Client) => Promise<Result>): Promise<Result> {
  const client = await connect(url, 'plumbline-backup');
  let loss: unknown;
  client.on('error', (error) => (loss ??= error));
  try {
    await client.query(
      'set statement_timeout = 0; set idle_in_transaction_session_timeout = 0; set idle_session_timeout = 0',
    );
    return await work(client);
  } catch (error) {
    throw loss ? new OperatorError(`The connection to PostgreSQL was lost: ${errorMessage(loss)}.`) : error;
  } finally {
    await client.end();
  }
}

/** The answer to a query for one row. */
export async function selectRow<Row extends object>(client: Client, sql: string, values: unknown[] = []): Promise<Row> {
  const [row] = (await client.query<Row>(sql, values)).rows;
  if (!row) throw new Error(`No row came of: ${sql}`);
  return row;
}

export async function serverMajor(client: Client): Promise<number> {
  const sql = `select current_setting('server_version_num')::int / 10000 as major`;
  return (await selectRow<{ major: number }>(client, sql)).major;
}

/** From now on the connection sees the database as it is at this moment. Returns a name by which others can too. */
export async function holdSnapshot(client: Client): Promise<string> {
  await client.query('begin isolation level repeatable read read only');
  return (await selectRow<{ name: string }>(client, 'select pg_export_snapshot() as name')).name;
}

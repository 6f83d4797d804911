import type { Client } from 'pg';
import { errorCode, OperatorError } from '../../platform/operator-error.js';
import { withConnection } from './connection.js';
import { interruption } from './interruption.js';
import { tableNames } from './tables.js';

const LOCK_NOT_AVAILABLE = '55P03';
const GIVE_UP_AFTER_MS = 60_000;

/** Returns the first table that is busy, if one is. */
async function lockInTurn(client: Client, tables: string[]): Promise<string | null> {
  for (const table of tables) {
    try {
      await client.query(`lock table only ${table} in share mode`);
    } catch (error) {
      if (errorCode(error) === LOCK_NOT_AVAILABLE) return table;
      throw error;
    }
  }
  return null;
}

/** Runs a short piece of work while no table can change. Reads go on, and writes wait. */
export const whileWritesWait = <Result>(url: string, work: () => Promise<Result>): Promise<Result> =>
  withConnection(url, async (client) => {
    const deadline = Date.now() + GIVE_UP_AFTER_MS;
    let tables = await tableNames(client);
    for (;;) {
      interruption.throwIfAborted();
      // Well within PostgreSQL's deadlock check, so that it is this that gives way and not a request.
      await client.query(`begin; set local lock_timeout = '100ms'`);
      const busy = await lockInTurn(client, tables);
      if (busy === null) return work();
      await client.query('rollback');
      if (Date.now() > deadline)
        throw new OperatorError(`Writes to ${busy} did not pause for a minute. Try again when it is quieter.`);
      // Asking first for the busy table learns the order in which the writers take them.
      tables = [busy, ...tables.filter((table) => table !== busy)];
    }
  });

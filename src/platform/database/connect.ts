import { Client } from 'pg';
import { errorMessage, OperatorError } from '../operator-error.js';

export const CONNECT_TIMEOUT_MS = 3000;
export const JOBS_SCHEMA = 'pgboss';

/** Held until the connection ends, by whoever changes the schema. */
export const TAKE_SCHEMA_LOCK = `select pg_advisory_lock(hashtextextended('plumbline:migrate', 0))`;

/** For messages, so that an operator sees which one is meant. */
export const nameOfDatabase = ({ database, host, port }: Client): string => `"${String(database)}" at ${host}:${port}`;

export const notOwned = (client: Client): OperatorError =>
  new OperatorError(
    `The user in DATABASE_URL may not create tables in the database ${nameOfDatabase(client)}. Make it the owner.`,
  );

/** A connection for a command, outside the ORM. */
export async function connect(databaseUrl: string, applicationName?: string): Promise<Client> {
  const client = new Client({
    connectionString: databaseUrl,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    application_name: applicationName,
  });
  try {
    await client.connect();
    return client;
  } catch (error) {
    throw new OperatorError(`Cannot connect to PostgreSQL at ${client.host}:${client.port}: ${errorMessage(error)}.`);
  }
}

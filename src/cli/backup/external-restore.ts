import { pipeline } from 'node:stream/promises';
import { JOBS_SCHEMA, TAKE_SCHEMA_LOCK } from '../../platform/database/connect.js';
import { OperatorError } from '../../platform/operator-error.js';
import { requireProgram, startProgram } from './client-programs.js';
import { withConnection } from './connection.js';
import { dumpFileIn, SCHEMA_FLAGS } from './external-backup.js';
import { checkTarget } from './external-target.js';
import type { Backup } from './manifest.js';

const PREAMBLE_BYTES = 2048;

/** `pg_restore --clean` would leave what later migrations added. The schema `public` stays, with its grants and extensions. */
const CLEAR_DATABASE = `
  set client_min_messages = error;
  drop schema if exists ${JOBS_SCHEMA} cascade;
  create schema ${JOBS_SCHEMA};
  do $$ declare statement text; begin
    for statement in
      select format('drop %s if exists %s cascade', object.type, object.identity)
      from pg_depend member, pg_identify_object(classid, objid, 0) object
      where refclassid = 'pg_namespace'::regclass and refobjid = 'public'::regnamespace
        and object.type in ('table', 'view', 'sequence', 'function', 'type')
        and not exists (select from pg_depend where (classid, objid, deptype) = (member.classid, member.objid, 'e'))
    loop execute statement; end loop;
  end $$;
`;

/** From 17 on, pg_restore begins with a setting that older servers refuse. */
async function* withoutTransactionTimeout(script: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let preamble: string | null = '';
  for await (const chunk of script) {
    if (preamble === null) yield chunk;
    else if ((preamble += chunk.toString('latin1')).length >= PREAMBLE_BYTES) {
      yield Buffer.from(preamble.replace(/^SET transaction_timeout = 0;$/m, ''), 'latin1');
      preamble = null;
    }
  }
  if (preamble) yield Buffer.from(preamble, 'latin1');
}

/** Clears and loads in one transaction, which commits only if pg_restore got to the end. */
async function load(url: string, dumpFile: string): Promise<void> {
  const flags = ['--file=-', '--no-owner', '--no-privileges', '--no-tablespaces', ...SCHEMA_FLAGS];
  const reader = startProgram('pg_restore', url, [...flags, dumpFile]);
  const writer = startProgram('psql', url, ['--no-psqlrc', '--no-password', '--quiet', '--set=ON_ERROR_STOP=1']);
  writer.output.resume();

  async function* transaction(): AsyncGenerator<string | Buffer> {
    yield `begin; ${CLEAR_DATABASE}`;
    yield* withoutTransactionTimeout(reader.output);
    const failure = await reader.failure;
    if (failure) throw failure;
    yield '\ncommit;\n';
  }

  try {
    await pipeline(transaction, writer.input);
  } catch (error) {
    reader.output.destroy();
    const writerFailure = await writer.failure;
    // A broken pipe only says that psql stopped; psql says why.
    throw error instanceof OperatorError ? error : (writerFailure ?? error);
  }
  const failure = await writer.failure;
  if (failure) throw failure;
}

export async function restoreExternal(backup: Backup, url: string, overwrite: boolean): Promise<void> {
  requireProgram('pg_restore', url, backup.postgresMajor);
  requireProgram('psql', url, backup.postgresMajor);
  await withConnection(url, async (client) => {
    // The lock that migrations take, so that a service that starts now waits for the restore.
    await client.query(TAKE_SCHEMA_LOCK);
    await checkTarget(client, url, overwrite);
    await load(url, dumpFileIn(backup.folder));
  });
}

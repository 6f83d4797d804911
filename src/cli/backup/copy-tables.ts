import type { Client } from 'pg';
import { OperatorError } from '../../platform/operator-error.js';
import { selectRow } from './connection.js';
import { interruption } from './interruption.js';
import {
  differences,
  type Fingerprints,
  fingerprintTables,
  MIGRATIONS_TABLE,
  spellValuesAlike,
  tableNames,
} from './tables.js';

const [ROWS_AT_A_TIME, FILE_PIECES_AT_A_TIME] = [500, 4];

const holdsRecords = (table: string): boolean => table.startsWith('public.') && table !== MIGRATIONS_TABLE;

const fingerprintRecords = async (client: Client): Promise<Fingerprints> =>
  new Map([...(await fingerprintTables(client))].filter(([table]) => holdsRecords(table)));

/** Rows travel as PostgreSQL spells them, so no value passes through a type of JavaScript. */
async function copyRows(from: Client, to: Client, table: string): Promise<void> {
  const { holdsFiles } = await selectRow<{ holdsFiles: boolean }>(
    from,
    `select bool_or(atttypid = 'bytea'::regtype) as "holdsFiles" from pg_attribute where attrelid = $1::regclass`,
    [table],
  );
  await from.query(`declare rows_to_copy cursor for select row(t.*)::text as line from ${table} t`);
  for (;;) {
    interruption.throwIfAborted();
    const { rows } = await from.query<{ line: string }>(
      `fetch ${holdsFiles ? FILE_PIECES_AT_A_TIME : ROWS_AT_A_TIME} from rows_to_copy`,
    );
    if (rows.length === 0) break;
    await to.query(`insert into ${table} select * from unnest($1::${table}[])`, [rows.map(({ line }) => line)]);
  }
  await from.query('close rows_to_copy');
}

/** Takes away foreign keys and triggers, which would refuse rows out of order or in closed periods, until `work` is done. */
async function withoutGuards(client: Client, tables: string[], work: () => Promise<void>): Promise<void> {
  const { rows: keys } = await client.query<{ drop: string; add: string }>(
    `select format('alter table %s drop constraint %I', conrelid::regclass, conname) as drop,
       format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) as add
     from pg_constraint where contype = 'f' and conrelid = any($1::regclass[])`,
    [tables],
  );
  const triggers = (state: string): string[] => tables.map((table) => `alter table ${table} ${state} trigger user`);
  await client.query([...keys.map(({ drop }) => drop), ...triggers('disable')].join(';'));
  await work();
  await client.query([...keys.map(({ add }) => add), ...triggers('enable')].join(';'));
}

async function copySequences(from: Client, to: Client): Promise<void> {
  const { rows } = await from.query<{ name: string; value: string }>(
    `select format('public.%I', sequencename) as name, last_value as value from pg_sequences
     where schemaname = 'public' and last_value is not null and sequencename <> 'migrations_id_seq'`,
  );
  // A sequence is not rolled back, so it only ever moves forward.
  for (const { name, value } of rows)
    await to.query('select setval($1::regclass, greatest($2, nextval($1::regclass)))', [name, value]);
}

/** Replaces the records in `to` and checks them, inside the transactions that both are in. Both have the same migrations. */
export async function copyTables(from: Client, to: Client): Promise<void> {
  const tables = (await tableNames(from)).filter(holdsRecords);
  for (const client of [from, to]) await spellValuesAlike(client);
  await withoutGuards(to, tables, async () => {
    await to.query(`truncate ${tables.join(', ')}`);
    for (const table of tables) await copyRows(from, to, table);
  });
  await copySequences(from, to);
  const faults = differences(await fingerprintRecords(from), await fingerprintRecords(to));
  if (faults.length > 0)
    throw new OperatorError(`The copy differs from the backup, and was undone: ${faults.join('; ')}.`);
}

import type { EntityClass, EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { chunksOf } from '../chunks.js';
import type { Row } from './stored.entity.js';

const ROWS_PER_STATEMENT = 1000;

/**
 * Inserts new entities without the unit of work, which is many times faster and leaves the event loop free between
 * statements. Nothing is audited, so the caller records what it did.
 */
export async function bulkInsert<T extends Row>(
  em: EntityManager,
  entity: EntityClass<T>,
  rows: readonly T[],
): Promise<void> {
  const { tableName, props } = em.getMetadata().get(entity);
  for (const chunk of chunksOf(rows, ROWS_PER_STATEMENT)) {
    // Columns that no row sets are left to their defaults in the database.
    const set = props.filter(({ name }) => chunk.some((row) => row[name] !== undefined));
    const records = chunk.map((row) =>
      Object.fromEntries(set.map(({ name, fieldNames }) => [fieldNames.join(), row[name]])),
    );
    const columns = sql.join(set.map(({ fieldNames }) => sql.id(fieldNames.join())));
    const table = sql.table(tableName);
    await sql`
      insert into ${table} (${columns}) select ${columns} from json_populate_recordset(null::${table}, ${JSON.stringify(records)})
    `.execute(em.getKysely());
  }
}

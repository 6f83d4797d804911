import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { anyOf } from '../../../platform/database/queries.js';
import type { AuditRecord } from './audit-record.entity.js';

const NAMED_TABLES = ['projects', 'logframes', 'results', 'indicators', 'activities', 'budget_lines'];

/** These have no name of their own, and go by that of their indicator. */
const UNDER_INDICATORS = ['entries', 'periods'];

/** What each record is about, by the name that it has now, or else by the one in the record. */
export async function subjectNamer(
  em: EntityManager,
  records: AuditRecord[],
): Promise<(record: AuditRecord) => string | null> {
  const said = ({ before, after }: AuditRecord, field: string): string | undefined => {
    const value = after?.[field] ?? before?.[field];
    return typeof value === 'string' ? value : undefined;
  };
  const ids = records.flatMap((record) => [record.resourceId, said(record, 'indicatorId') ?? record.resourceId]);
  const lookUps = [
    ...NAMED_TABLES.map((table) => sql`select id, name from ${sql.table(table)} where ${anyOf('id', ids)}`),
    ...UNDER_INDICATORS.map(
      (table) =>
        sql`select t.id, i.name from ${sql.table(table)} t join indicators i on i.id = t.indicator_id where ${anyOf('t.id', ids)}`,
    ),
  ];
  const { rows } = await sql<{ id: string; name: string }>`${sql.join(lookUps, sql` union all `)}`.execute(
    em.getKysely(),
  );
  const names = new Map(rows.map(({ id, name }) => [id, name]));
  return (record) =>
    names.get(record.resourceId) ?? names.get(said(record, 'indicatorId') ?? '') ?? said(record, 'name') ?? null;
}

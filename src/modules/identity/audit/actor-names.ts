import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { anyOf } from '../../../platform/database/queries.js';
import type { AuditRecord } from './audit-record.entity.js';
import type { AuditRecordDto } from './audit.dto.js';

/** Names are looked up, never stored, so that closing an account takes its name out of the log too. */
export async function actorNamer(
  em: EntityManager,
  records: AuditRecord[],
): Promise<(record: AuditRecord) => AuditRecordDto> {
  const isActor = anyOf(
    'id',
    records.flatMap(({ userId, apiKeyId }) => userId ?? apiKeyId ?? []),
  );
  const { rows } = await sql<{ id: string; name: string }>`
    select id, name from users where ${isActor} union all select id, name from api_keys where ${isActor}
  `.execute(em.getKysely());
  return (record) => ({
    ...record,
    actorName: rows.find(({ id }) => id === (record.userId ?? record.apiKeyId))?.name ?? null,
  });
}

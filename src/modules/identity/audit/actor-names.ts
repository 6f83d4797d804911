import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { anyOf } from '../../../platform/database/queries.js';
import type { AuditRecord } from './audit-record.entity.js';
import type { AuditRecordDto } from './audit.dto.js';

/** Of users and API keys. Names are looked up, never stored, so that closing an account takes its name out of all it did. */
export async function namesOf(em: EntityManager, ids: readonly string[]): Promise<Map<string, string>> {
  if (ids.length === 0) return new Map();
  const isWanted = anyOf('id', [...new Set(ids)]);
  const { rows } = await sql<{ id: string; name: string }>`
    select id, name from users where ${isWanted} union all select id, name from api_keys where ${isWanted}
  `.execute(em.getKysely());
  return new Map(rows.map(({ id, name }) => [id, name]));
}

export async function actorNamer(
  em: EntityManager,
  records: AuditRecord[],
): Promise<(record: AuditRecord) => AuditRecordDto> {
  const names = await namesOf(
    em,
    records.flatMap(({ userId, apiKeyId }) => userId ?? apiKeyId ?? []),
  );
  return (record) => ({ ...record, actorName: names.get(record.userId ?? record.apiKeyId ?? '') ?? null });
}

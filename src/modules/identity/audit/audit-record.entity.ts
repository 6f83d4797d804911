import { Entity, Index, Property, Trigger } from '@mikro-orm/decorators/legacy';
import { Row } from '../../../platform/database/stored.entity.js';
import { NotAudited } from './audit-rules.js';

/** Who changed what. It has no foreign keys, since it outlives what it tells of. */
@Entity({ tableName: 'audit_records' })
@Index({ properties: ['organisationId', 'createdAt'] })
@Index({ properties: ['projectId', 'createdAt'] })
@Index({ properties: ['resourceId'] })
@Trigger({
  name: 'append_only',
  timing: 'before',
  events: ['update', 'delete'],
  body: `if tg_op = 'DELETE' and old.organisation_id is not null and not exists (select from organisations where id = old.organisation_id) then return old; end if; raise exception 'The audit log is append-only';`,
})
@NotAudited()
export class AuditRecord extends Row {
  @Property({ type: 'uuid', nullable: true })
  organisationId: string | null = null;

  @Property({ type: 'uuid', nullable: true })
  projectId: string | null = null;

  @Property({ type: 'uuid', nullable: true })
  logframeId: string | null = null;

  @Property({ type: 'uuid', nullable: true })
  userId: string | null = null;

  @Property({ type: 'uuid', nullable: true })
  apiKeyId: string | null = null;

  @Property({ type: 'uuid', nullable: true })
  requestId: string | null = null;

  @Property({ type: 'text' })
  action!: string;

  @Property({ type: 'text' })
  resource!: string;

  @Property({ type: 'uuid' })
  resourceId!: string;

  @Property({ type: 'json', nullable: true })
  before: Record<string, unknown> | null = null;

  @Property({ type: 'json', nullable: true })
  after: Record<string, unknown> | null = null;

  @Property({ type: 'text', nullable: true })
  reason: string | null = null;
}

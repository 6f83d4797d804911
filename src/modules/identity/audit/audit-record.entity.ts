import { Entity, Index, Trigger } from '@mikro-orm/decorators/legacy';
import { JsonColumn, TextColumn, UuidColumn } from '../../../platform/database/columns.js';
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
  @UuidColumn({ nullable: true })
  organisationId: string | null = null;

  @UuidColumn({ nullable: true })
  projectId: string | null = null;

  @UuidColumn({ nullable: true })
  logframeId: string | null = null;

  @UuidColumn({ nullable: true })
  userId: string | null = null;

  @UuidColumn({ nullable: true })
  apiKeyId: string | null = null;

  @UuidColumn({ nullable: true })
  requestId: string | null = null;

  @TextColumn()
  action!: string;

  @TextColumn()
  resource!: string;

  @UuidColumn()
  resourceId!: string;

  @JsonColumn({ nullable: true })
  before: Record<string, unknown> | null = null;

  @JsonColumn({ nullable: true })
  after: Record<string, unknown> | null = null;

  @TextColumn({ nullable: true })
  reason: string | null = null;
}

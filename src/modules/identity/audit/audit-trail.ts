import {
  type ChangeSet,
  ChangeSetType,
  EntityManager,
  type EventSubscriber,
  type FlushEventArgs,
} from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import type { Row } from '../../../platform/database/stored.entity.js';
import { writeContext } from '../../../platform/database/write-context.js';
import { AuditRecord } from './audit-record.entity.js';
import { isAudited, isConcealed, resourceNameOf, takeExplanation } from './audit-rules.js';

type Values = Record<string, unknown>;
type Change = Pick<AuditRecord, 'action'> & Partial<Pick<AuditRecord, 'before' | 'after' | 'reason'>>;

const BOOKKEEPING = new Set([
  'id',
  'createdAt',
  'updatedAt',
  'version',
  'revision',
  'sequence',
  'imported',
  'uploadDigest',
]);

function describe({ entity, meta, type, payload, originalEntity = {} }: ChangeSet<Row>): Change | null {
  const isUpdate = type === ChangeSetType.UPDATE || type === ChangeSetType.UPDATE_EARLY;
  const fields = Object.keys(isUpdate ? payload : meta.properties).filter((field) => !BOOKKEEPING.has(field));
  if (fields.length === 0) return null;

  const values = (read: (field: string) => unknown): Values =>
    Object.fromEntries(
      fields.map((field) => [field, isConcealed(entity, field) ? '[concealed]' : (read(field) ?? null)]),
    );
  const current = values((field) => Reflect.get(entity, field));
  if (!isUpdate)
    return type === ChangeSetType.CREATE ? { action: 'create', after: current } : { action: 'delete', before: current };

  // The snapshot holds JSON columns as text, and times as numbers.
  const before = values((field) => {
    const value = (originalEntity as Values)[field];
    const column = meta.props.find(({ name }) => name === field)?.columnTypes[0];
    if (column === 'jsonb' && typeof value === 'string') return JSON.parse(value);
    return column?.startsWith('timestamptz') && typeof value === 'number' ? new Date(value) : value;
  });
  return { action: 'update', before, after: current };
}

/** Writes an audit record for each changed entity, in the same transaction as the change. */
@Injectable()
export class AuditTrail implements EventSubscriber {
  constructor(private readonly em: EntityManager) {
    em.getEventManager().registerSubscriber(this);
  }

  onFlush({ uow }: FlushEventArgs): void {
    for (const changeSet of uow.getChangeSets() as unknown as ChangeSet<Row>[]) {
      const change = isAudited(changeSet.entity) ? describe(changeSet) : null;
      if (change)
        uow.computeChangeSet(this.recordOf(changeSet.entity, { ...change, ...takeExplanation(changeSet.entity) }));
    }
  }

  /** For a change that does not go through entities, such as a bulk insert. */
  record(row: Row, change: Change): void {
    this.em.persist(this.recordOf(row, change));
  }

  /** The one way that records go: with their whole organisation, once it is deleted. */
  async eraseOrganisation(organisationId: string): Promise<void> {
    await this.em.nativeDelete(AuditRecord, { organisationId, resource: { $ne: 'organisation' } });
  }

  recordOf(row: Row, change: Change): AuditRecord {
    const resource = resourceNameOf(row.constructor);
    const context = writeContext.getStore() ?? {};
    const place = (scope: 'organisation' | 'project' | 'logframe'): string | null =>
      resource === scope
        ? row.id
        : ((Reflect.get(row, `${scope}Id`) as string | null | undefined) ?? context[`${scope}Id`] ?? null);
    return Object.assign(new AuditRecord(), change, {
      resource,
      resourceId: row.id,
      organisationId: place('organisation'),
      projectId: place('project'),
      logframeId: place('logframe'),
      userId: context.userId ?? null,
      apiKeyId: context.apiKeyId ?? null,
      requestId: context.requestId ?? null,
    });
  }
}

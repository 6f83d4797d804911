import { EntityManager, type FilterQuery } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { sql } from 'kysely';
import { between, omitUndefined } from '../../../platform/database/conditions.js';
import { Rows } from '../../../platform/database/rows.js';
import { mapPage, type Page } from '../../../platform/http/paging.js';
import { invalid, notFound } from '../../../platform/http/problem.js';
import type { AnyScope } from '../access/scope.js';
import { actorNamer } from './actor-names.js';
import { AuditRecord } from './audit-record.entity.js';
import { resourceNameOf } from './audit-rules.js';
import type { AuditQuery, AuditRecordDto } from './audit.dto.js';
import { subjectNamer } from './subject-names.js';

const ID_FILTERS = ['userId', 'apiKeyId', 'projectId', 'logframeId', 'resourceId'] as const;

const within = ({ organisationId, projectId }: AnyScope): FilterQuery<AuditRecord> & object => ({
  organisationId,
  ...omitUndefined({ projectId }),
});

@Injectable()
export class AuditService {
  constructor(
    private readonly em: EntityManager,
    private readonly rows: Rows,
  ) {}

  async list(scope: AnyScope, query: AuditQuery): Promise<Page<AuditRecordDto>> {
    for (const filter of ID_FILTERS) await this.checkKnown(scope, filter, query[filter]);
    const { userId, apiKeyId, projectId, logframeId, resourceId, resource, action, from, to } = query;
    this.checkResource(resource);
    const createdAt = between(from && `${from}T00:00:00Z`, to && `${to}T23:59:59.999Z`);
    const filters = omitUndefined({ userId, apiKeyId, projectId, logframeId, resourceId, resource, action, createdAt });
    const page = await this.rows.page(AuditRecord, { $and: [within(scope), filters] }, query, [
      'action',
      'resource',
      'reason',
    ]);
    return mapPage(page, await this.namer(page.items));
  }

  async get(scope: AnyScope, id: string): Promise<AuditRecordDto> {
    const record = await this.rows.get(AuditRecord, { $and: [within(scope), { id }] });
    return (await this.namer([record]))(record);
  }

  private async namer(records: AuditRecord[]): Promise<(record: AuditRecord) => AuditRecordDto> {
    const [withActor, subjectOf] = [await actorNamer(this.em, records), await subjectNamer(this.em, records)];
    return (record) => ({ ...withActor(record), subject: subjectOf(record) });
  }

  /** A misspelt name would give an empty list, which reads as "nobody changed any". */
  private checkResource(resource: string | undefined): void {
    const names = [...this.em.getMetadata().getAll().values()]
      .filter((meta) => !meta.abstract)
      .map((meta) => resourceNameOf(meta.class));
    if (resource !== undefined && !names.includes(resource))
      throw invalid('resource', 'must name a kind of record in the singular, such as entry or projectMember');
  }

  /** An id belongs here if the log mentions it, which covers what was deleted, or if it exists in the scope now. */
  private async checkKnown(
    scope: AnyScope,
    filter: (typeof ID_FILTERS)[number],
    id: string | undefined,
  ): Promise<void> {
    if (id === undefined || (await this.em.findOne(AuditRecord, { $and: [within(scope), { [filter]: id }] }))) return;
    const { organisationId, projectId } = scope;
    const logframes = sql`select id from logframes where organisation_id = ${organisationId} ${projectId ? sql`and project_id = ${projectId}` : sql``}`;
    const underLogframes = [...this.em.getMetadata().getAll().values()].filter(
      (meta) => !meta.abstract && 'logframeId' in meta.properties,
    );
    const candidates = {
      userId: [sql`select from organisation_members where organisation_id = ${organisationId} and user_id = ${id}`],
      apiKeyId: [sql`select from api_keys where organisation_id = ${organisationId} and id = ${id}`],
      resourceId: underLogframes.map(
        ({ tableName }) => sql`select from ${sql.table(tableName)} where id = ${id} and logframe_id in (${logframes})`,
      ),
      // The making of each of these is always on record.
      projectId: [],
      logframeId: [],
    }[filter];
    const exists =
      candidates.length > 0 &&
      (await sql.join(candidates, sql` union all `).execute(this.em.getKysely())).rows.length > 0;
    if (!exists) throw notFound(`${filter} here`);
  }
}

import { isDeepStrictEqual } from 'node:util';
import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import type { Targets } from '../../../../../domain/inherit-targets.js';
import { Rows } from '../../../../../platform/database/rows.js';
import { Transactions } from '../../../../../platform/database/transactions.js';
import type { Page } from '../../../../../platform/http/paging.js';
import type { LogframeScope } from '../../../../identity/access/scope.js';
import { actorNamer } from '../../../../identity/audit/actor-names.js';
import { AuditRecord } from '../../../../identity/audit/audit-record.entity.js';
import type { DimensionCatalogue } from '../../../../workspace/organisations/dimensions/dimension-catalogue.js';
import { DimensionsService } from '../../../../workspace/organisations/dimensions/dimensions.service.js';
import type { PartDto } from '../../../../workspace/organisations/dimensions/part.dto.js';
import { fromParts } from '../../../../workspace/organisations/dimensions/parts.js';
import { Period } from '../period.entity.js';
import type { TargetChangeDto, TargetChangesQuery } from './target-change.dto.js';

interface Change {
  record: AuditRecord;
  from: Targets;
  to: Targets;
}

function withRecorded(targets: Targets, recorded: AuditRecord['before']): Targets {
  const { target, targetText, targetBreakdown } = { ...targets, ...recorded };
  return { target, targetText, targetBreakdown };
}

/** A record holds only the fields that changed, so the others are traced back from what the period has now. */
function changesOf(period: Period, newestFirst: AuditRecord[]): Change[] {
  let state: Targets = period;
  return newestFirst.flatMap((record) => {
    const [from, to] = [withRecorded(state, record.before), withRecorded(state, record.after)];
    state = from;
    return isDeepStrictEqual(from, to) ? [] : [{ record, from, to }];
  });
}

const nameableParts = (catalogue: DimensionCatalogue, { targetBreakdown }: Targets): PartDto[] =>
  fromParts(
    catalogue,
    (targetBreakdown ?? []).filter(
      ({ categoryIds }) => Object.keys(catalogue.names(categoryIds)).length === categoryIds.length,
    ),
  );

/** Reads the changes of a period's targets from the audit log, and shows nothing else of that log. */
@Injectable()
export class TargetHistory {
  constructor(
    private readonly em: EntityManager,
    private readonly rows: Rows,
    private readonly transactions: Transactions,
    private readonly dimensions: DimensionsService,
  ) {}

  async list(
    scope: LogframeScope,
    indicatorId: string,
    id: string,
    { page, pageSize, q, sort }: TargetChangesQuery,
  ): Promise<Page<TargetChangeDto>> {
    const changes = await this.transactions.snapshot(() => this.newestFirst(scope, indicatorId, id));
    const matching = changes.filter(({ record }) => !q || record.reason?.toLowerCase().includes(q.toLowerCase()));
    const shown = (sort.startsWith('-') ? matching : matching.reverse()).slice((page - 1) * pageSize, page * pageSize);
    const catalogue = await this.dimensions.catalogue(scope.organisationId);
    const withActor = await actorNamer(
      this.em,
      shown.map(({ record }) => record),
    );
    const items = shown.map(({ record, from, to }) => ({
      ...withActor(record),
      from: from.target,
      to: to.target,
      fromText: from.targetText,
      toText: to.targetText,
      fromBreakdown: nameableParts(catalogue, from),
      toBreakdown: nameableParts(catalogue, to),
    }));
    return { items, total: matching.length, page, pageSize };
  }

  private async newestFirst({ logframeId }: LogframeScope, indicatorId: string, id: string): Promise<Change[]> {
    const period = await this.rows.get(Period, { logframeId, indicatorId, id });
    const records = await this.em.find(
      AuditRecord,
      { resourceId: id, before: { $ne: null }, after: { $ne: null } },
      { orderBy: { createdAt: 'desc', id: 'desc' }, disableIdentityMap: true },
    );
    return changesOf(period, records);
  }
}

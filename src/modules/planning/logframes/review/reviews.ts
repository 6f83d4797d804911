import { type EntityClass, EntityManager, type FilterQuery } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { Dependents } from '../../../../platform/database/dependents.js';
import { Rows } from '../../../../platform/database/rows.js';
import { Events } from '../../../../platform/events/events.js';
import { invalid, notFound, Problem } from '../../../../platform/http/problem.js';
import type { LogframeScope } from '../../../identity/access/scope.js';
import { auditAs } from '../../../identity/audit/audit-rules.js';
import { checkMayChange, onArrival, reviewed, SUBMITTED } from './review-rules.js';
import type { ApproveAllDto, ReviewOutcomeDto } from './review.dto.js';
import { ItemsApproving, ItemsReturned, type ReviewedKind, ReviewRequested } from './review.events.js';
import type { ReviewedRow } from './reviewed.entity.js';

const kindOf = ([row]: ReviewedRow[]): ReviewedKind => row?.constructor.name.toLowerCase() as ReviewedKind;

/** The life of what is reported from the field: submitted, then approved or returned. Entries and expenses share it. */
@Injectable()
export class Reviews {
  constructor(
    private readonly em: EntityManager,
    private readonly rows: Rows,
    private readonly dependents: Dependents,
    private readonly events: Events,
  ) {}

  /** Stores new rows, which start approved if their author may approve. */
  async record<T extends ReviewedRow>(scope: LogframeScope, rows: T[]): Promise<T[]> {
    const state = { logframeId: scope.logframeId, ...onArrival(scope) };
    await this.em.persist(rows.map((row) => Object.assign(row, state))).flush();
    if (state.status === 'submitted') await this.events.emit(new ReviewRequested(scope, kindOf(rows), rows));
    return rows;
  }

  async getForChange<T extends ReviewedRow>(scope: LogframeScope, entity: EntityClass<T>, id: string): Promise<T> {
    const row = await this.rows.getForChange(entity, { logframeId: scope.logframeId, id } as FilterQuery<T>);
    checkMayChange(scope, row);
    return row;
  }

  async edit<T extends ReviewedRow>(scope: LogframeScope, row: T, changes: Partial<T>): Promise<T> {
    await this.editAll(scope, [[row, changes]]);
    return row;
  }

  /** Editing what was returned submits it again. */
  async editAll<T extends ReviewedRow>(scope: LogframeScope, edits: [row: T, changes: Partial<T>][]): Promise<void> {
    const resubmitted = edits.map(([row]) => row).filter(({ status }) => status === 'returned');
    for (const [row, changes] of edits) Object.assign(row, changes, row.status === 'returned' ? SUBMITTED : {});
    await this.em.flush();
    if (resubmitted.length > 0) await this.events.emit(new ReviewRequested(scope, kindOf(resubmitted), resubmitted));
  }

  async remove(scope: LogframeScope, entity: EntityClass<ReviewedRow>, id: string, confirm: boolean): Promise<void> {
    const row = await this.getForChange(scope, entity, id);
    await this.dependents.confirmDeletion(entity, id, confirm);
    await this.em.remove(row).flush();
  }

  /** Approves it, or with a reason returns it. */
  async decide<T extends ReviewedRow>(
    scope: LogframeScope,
    entity: EntityClass<T>,
    id: string,
    returnReason?: string,
  ): Promise<T> {
    const row = await this.getForChange(scope, entity, id);
    await this.apply(scope, [row], returnReason);
    return row;
  }

  /** The same for many, all or none. */
  async decideAll(
    scope: LogframeScope,
    entity: EntityClass<ReviewedRow>,
    { ids, versions, reason }: ApproveAllDto & { reason?: string },
  ): Promise<ReviewOutcomeDto> {
    if (versions && versions.length !== ids.length) throw invalid('versions', 'must hold one for each of the ids');
    const rows = await this.em.find(
      entity,
      { logframeId: scope.logframeId, id: { $in: ids } },
      { orderBy: { id: 'asc' } },
    );
    const found = new Map(rows.map(({ id, version }) => [id, version]));
    const missing = ids.findIndex((id) => !found.has(id));
    if (missing >= 0) throw notFound(`${entity.name.toLowerCase()} (ids[${missing}])`);
    const changed = ids.findIndex((id, index) => versions && versions[index] !== found.get(id));
    if (changed >= 0)
      throw new Problem('stale_version', `One of them (ids[${changed}]) has changed since you read it.`);
    return { changed: await this.apply(scope, rows, reason) };
  }

  /** Deciding the same thing twice changes nothing, and tells nobody again. */
  private async apply(scope: LogframeScope, rows: ReviewedRow[], returnReason?: string): Promise<number> {
    if (!returnReason) await this.events.emit(new ItemsApproving(rows));
    const state = reviewed(scope.caller.id, returnReason);
    const changed = rows.filter((row) => row.status !== state.status || row.returnReason !== state.returnReason);
    for (const row of changed)
      Object.assign(auditAs(row, { action: returnReason ? 'return' : 'approve', reason: state.returnReason }), state);
    await this.em.flush();
    if (returnReason && changed.length > 0)
      await this.events.emit(new ItemsReturned(scope, kindOf(changed), changed, returnReason));
    return changed.length;
  }
}

import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { findRepeatedName } from '../../../domain/text.js';
import { omitUndefined } from '../../../platform/database/conditions.js';
import { Dependents } from '../../../platform/database/dependents.js';
import { Rows } from '../../../platform/database/rows.js';
import { Events, On } from '../../../platform/events/events.js';
import type { Page } from '../../../platform/http/paging.js';
import { invalid, Problem } from '../../../platform/http/problem.js';
import { organisationsOf, projectsOf } from '../../identity/access/grants.js';
import type { Caller, LogframeScope, ProjectScope } from '../../identity/access/scope.js';
import { auditAs } from '../../identity/audit/audit-rules.js';
import { Organisation } from '../../workspace/organisations/organisation.entity.js';
import { ScopeRemoving } from '../../workspace/organisations/organisation.events.js';
import { Project } from '../../workspace/projects/project.entity.js';
import type { AllLogframesQuery, CreateLogframeDto, UpdateLogframeDto } from './logframe.dto.js';
import { Logframe } from './logframe.entity.js';
import { LogframeChanging } from './logframe.events.js';

function checkLevels(levels: string[] = []): void {
  const repeated = findRepeatedName(levels);
  if (repeated !== undefined) throw invalid('levels', `holds "${repeated}" twice`);
}

/** What is deleted is purged in the end, closed figures and all, so it has to be reopened first. */
function refuseIfClosed(logframe: Logframe | null): void {
  if (!logframe?.lockedThrough) return;
  const state = `The logframe "${logframe.name}" is closed through ${logframe.lockedThrough}.`;
  throw new Problem('locked', `${state} Clear its lockedThrough, with a reason, before deleting it.`);
}

@Injectable()
export class LogframesService {
  constructor(
    private readonly em: EntityManager,
    private readonly rows: Rows,
    private readonly dependents: Dependents,
    private readonly events: Events,
  ) {}

  async list(caller: Caller, query: AllLogframesQuery): Promise<Page<Logframe>> {
    const { organisationId, projectId, trashed } = query;
    await this.checkFilters(caller, query);
    const visible = {
      projectId: projectsOf(caller, trashed ? 'design' : 'read'),
      trashedAt: trashed ? { $ne: null } : null,
    };
    return this.rows.page(Logframe, { $and: [visible, omitUndefined({ organisationId, projectId })] }, query, ['name']);
  }

  /** For lists that span organisations: what they are filtered by must be the caller's. */
  async checkFilters(caller: Caller, { organisationId, projectId }: Partial<ProjectScope>): Promise<void> {
    await this.rows.checkExists(Organisation, { id: organisationsOf(caller) }, organisationId);
    await this.rows.checkExists(Project, { id: projectsOf(caller), ...omitUndefined({ organisationId }) }, projectId);
  }

  get({ logframeId }: LogframeScope): Promise<Logframe> {
    return this.rows.get(Logframe, { id: logframeId });
  }

  create({ organisationId, projectId }: ProjectScope, body: CreateLogframeDto): Promise<Logframe> {
    checkLevels(body.levels);
    return this.rows.save(this.em.create(Logframe, { ...body, organisationId, projectId }));
  }

  async update({ logframeId }: LogframeScope, { reason, ...changes }: UpdateLogframeDto): Promise<Logframe> {
    const logframe = await this.rows.getForChange(Logframe, { id: logframeId });
    checkLevels(changes.levels);
    const { lockedThrough = logframe.lockedThrough } = changes;
    if (lockedThrough !== logframe.lockedThrough) {
      const reopens = (lockedThrough ?? '') < (logframe.lockedThrough ?? '');
      if (reopens && !reason) throw invalid('reason', 'is required to move lockedThrough back');
      auditAs(logframe, { action: reopens ? 'unlock' : 'lock', reason });
    } else {
      auditAs(logframe, { reason });
    }
    await this.events.emit(new LogframeChanging(logframe, changes));
    return this.rows.save(logframe, changes);
  }

  async trash({ logframeId }: LogframeScope, confirm: boolean): Promise<void> {
    const logframe = await this.rows.getForChange(Logframe, { id: logframeId });
    refuseIfClosed(logframe);
    await this.dependents.confirmDeletion(Logframe, logframeId, confirm);
    await this.rows.save(auditAs(logframe, { action: 'trash' }), { trashedAt: new Date() });
  }

  async restore({ logframeId }: LogframeScope): Promise<Logframe> {
    const logframe = await this.rows.getForChange(Logframe, { id: logframeId });
    if (!logframe.trashedAt) throw new Problem('conflict', 'The logframe is not in the trash.');
    return this.rows.save(auditAs(logframe, { action: 'restore' }), { trashedAt: null });
  }

  @On(ScopeRemoving)
  async protectClosedPeriods({ scope: { organisationId, projectId } }: ScopeRemoving): Promise<void> {
    refuseIfClosed(
      await this.em.findOne(Logframe, {
        organisationId,
        ...omitUndefined({ projectId }),
        lockedThrough: { $ne: null },
      }),
    );
  }
}

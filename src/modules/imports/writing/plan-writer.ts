import { EntityManager, LockMode } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { countPlan, type PlannedProject } from '../../../formats/plan.js';
import { shorten } from '../../../formats/text.js';
import { type Place, Warnings } from '../../../formats/warnings.js';
import { chunksOf } from '../../../platform/chunks.js';
import { Dependents } from '../../../platform/database/dependents.js';
import { Revisions } from '../../access/revisions.js';
import { AuditTrail } from '../../audit/audit-trail.js';
import { holdsMoney } from '../../budgets/lines/budget-lines.service.js';
import { Logframe } from '../../logframes/logframe.entity.js';
import { Dimension } from '../../organisations/dimensions/dimension.entity.js';
import { DimensionsService } from '../../organisations/dimensions/dimensions.service.js';
import { Project } from '../../projects/project.entity.js';
import type { Import } from '../import.entity.js';
import { ChangeQueue } from './change-queue.js';
import { DimensionGrower } from './dimension-grower.js';
import type { MergeContext } from './merge-context.js';
import { mergeMoney } from './merge-money.js';
import { mergeResults } from './merge-results.js';
import { importedRow, merge, outcomeOf } from './three-way.js';

type Written = Pick<Import, 'logframeIds' | 'changes' | 'warnings'>;

type Shared = Pick<MergeContext, 'queue' | 'dimensions' | 'authorId'>;

/** Writes what a file says into an organisation, inside the caller's transaction. */
@Injectable()
export class PlanWriter {
  constructor(
    private readonly em: EntityManager,
    private readonly dependents: Dependents,
    private readonly dimensions: DimensionsService,
    private readonly revisions: Revisions,
    private readonly audit: AuditTrail,
  ) {}

  async write(job: Import, projects: PlannedProject[], onProgress: (share: number) => Promise<void>): Promise<Written> {
    const { organisationId } = job;
    // This also makes an organisation's imports take turns, so that two cannot both create one project.
    await this.dimensions.takeTurn(organisationId);
    const queue = new ChangeQueue(this.em, this.dependents);
    const dimensions = new DimensionGrower(organisationId, await queue.read(Dimension, { organisationId }));
    const shared = { queue, dimensions, authorId: job.userId ?? job.apiKeyId ?? job.id };
    const warnings = new Warnings();
    const logframeIds: string[] = [];

    const work = projects.length + countPlan(projects).indicators;
    let done = 0;
    const advance = (steps: number): Promise<void> => onProgress((done += steps) / work);

    for (const chunk of chunksOf(projects, 100)) {
      const iatiIdentifier = { $in: chunk.map((project) => project.iatiIdentifier) };
      const stored = await queue.read(Project, { organisationId, iatiIdentifier, trashedAt: null });
      for (const planned of chunk) {
        const [before, deletedBefore] = [queue.total, queue.counts.deleted];
        const project = stored.find((candidate) => candidate.iatiIdentifier === planned.iatiIdentifier);
        const place = warnings.at(`Activity ${shorten(planned.iatiIdentifier, 120)}`);
        const context = await this.mergeProject(shared, organisationId, planned, project, place);
        await mergeResults(context, planned, advance);
        await mergeMoney(context, planned);
        const deleted = queue.counts.deleted - deletedBefore;
        if (deleted > 0)
          place.warn(
            'rows_removed',
            `What an earlier file brought and this one no longer has was removed (${deleted} rows). The audit log has each.`,
          );
        if (queue.total > before) await this.markChanged(context, job, planned);
        logframeIds.push(context.logframe.id);
        await queue.flushIfLarge();
        await advance(1);
      }
    }
    await queue.flush();
    await dimensions.save(this.em);
    return { logframeIds, changes: queue.counts, warnings: warnings.list() };
  }

  private async mergeProject(
    shared: Shared,
    organisationId: string,
    planned: PlannedProject,
    stored: Project | undefined,
    place: Place,
  ): Promise<MergeContext> {
    const { queue } = shared;
    const { name, description, start, end, iatiIdentifier, currency, levels } = planned;
    const values = { name, description, start, end };
    const marks = [planned.lastUpdated ?? ''];
    if (stored) {
      const [updatedBefore = ''] = stored.imported?.marks ?? [];
      if (planned.lastUpdated && planned.lastUpdated < updatedBefore) {
        place.warn(
          'older_file',
          `This version, of ${planned.lastUpdated}, replaces a newer one, of ${updatedBefore}. Import that again to undo it.`,
        );
      }
      const [first, last] = [outcomeOf(stored, 'start', start), outcomeOf(stored, 'end', end)];
      merge(queue, stored, values, place, { marks, held: first && last && last < first ? ['start', 'end'] : [] });
    }
    const projectId = (
      stored ?? queue.insert(importedRow(new Project(), { organisationId, iatiIdentifier }, values, marks))
    ).id;

    const existing = stored && (await this.lockImportedLogframe(projectId));
    if (existing) {
      const held =
        currency !== existing.currency && (await holdsMoney(this.em, existing.id, existing.currency))
          ? ['currency']
          : [];
      // Levels are only ever added, since typed results may use those that the file no longer does.
      const known = (existing.imported?.values.levels ?? []) as string[];
      merge(queue, existing, { name, currency, levels: [...new Set([...known, ...levels])] }, place, { held });
    }
    const logframe =
      existing ?? queue.insert(importedRow(new Logframe(), { organisationId, projectId }, { name, currency, levels }));
    return { ...shared, logframe, isNew: !existing, place };
  }

  /** Holds the row as raising its revision would, but leaves the revision be in case nothing changes. */
  private async lockImportedLogframe(projectId: string): Promise<Logframe | null> {
    const where = { projectId, trashedAt: null, imported: { $ne: null } };
    const logframe = await this.em.findOne(Logframe, where, {
      orderBy: { id: 'asc' },
      lockMode: LockMode.PESSIMISTIC_WRITE,
    });
    this.em.clear();
    return logframe;
  }

  private async markChanged(
    { queue, logframe, isNew }: MergeContext,
    job: Import,
    planned: PlannedProject,
  ): Promise<void> {
    if (!isNew) await this.revisions.raise(logframe.id);
    queue.insert(
      this.audit.recordOf(logframe, {
        action: 'import',
        after: { importId: job.id, fileName: job.fileName, ...countPlan([planned]) },
      }),
    );
  }
}

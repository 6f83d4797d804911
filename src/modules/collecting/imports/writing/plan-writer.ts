import { EntityManager, LockMode } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { foldName, shorten } from '../../../../domain/text.js';
import { countPlan, type Plan, type PlannedProject } from '../../../../formats/plan.js';
import { type Place, Warnings } from '../../../../formats/warnings.js';
import { chunksOf } from '../../../../platform/chunks.js';
import { Dependents } from '../../../../platform/database/dependents.js';
import { Revisions } from '../../../identity/access/revisions.js';
import { AuditTrail } from '../../../identity/audit/audit-trail.js';
import { holdsMoney } from '../../../planning/budgets/lines/budget-lines.service.js';
import { DEFAULT_TOLERANCE, Logframe } from '../../../planning/logframes/logframe.entity.js';
import { withLevelsAdded } from '../../../planning/results/levels.js';
import { Dimension } from '../../../workspace/organisations/dimensions/dimension.entity.js';
import { DimensionsService } from '../../../workspace/organisations/dimensions/dimensions.service.js';
import { Project } from '../../../workspace/projects/project.entity.js';
import type { Import } from '../import.entity.js';
import { KeptMappings } from '../mapping/kept-mappings.js';
import { CategoryResolver } from './category-resolver.js';
import { ChangeQueue } from './change-queue.js';
import type { MergeContext } from './merge-context.js';
import { mergeResults } from './merge-results.js';
import { PlannedIds } from './planned-ids.js';
import { removalsIn } from './removals.js';
import { projectMarks, storedProjects, namesInUse } from './stored-projects.js';
import { importedRow, merge, outcomeOf } from './three-way.js';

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
    private readonly keptMappings: KeptMappings,
  ) {}

  async write(
    job: Import,
    { projects, columns, reading }: Plan,
    onProgress: (share: number) => Promise<void>,
  ): Promise<Partial<Import>> {
    const { organisationId } = job;
    // This also makes an organisation's imports take turns, so that two cannot both create one project.
    await this.dimensions.advisoryLock(organisationId);
    const queue = new ChangeQueue(this.em, this.dependents);
    const dimensions = new CategoryResolver(organisationId, await queue.read(Dimension, { organisationId }));
    const shared = { queue, dimensions, authorId: job.userId ?? job.apiKeyId ?? job.id };
    const warnings = new Warnings();
    const logframeIds: string[] = [];
    const projectIds: string[] = [];

    const work = projects.length + countPlan(projects).indicators;
    let done = 0;
    const advance = (steps: number): Promise<void> => onProgress((done += steps) / work);

    for (const chunk of chunksOf(projects, 100)) {
      const stored = await storedProjects(queue, organisationId, chunk);
      const names = await namesInUse(queue, organisationId, chunk);
      for (const planned of chunk) {
        const [before, deletedBefore] = [queue.total, queue.counts.deleted];
        const project = stored.get(planned);
        const place = warnings.at(
          planned.iatiIdentifier
            ? `Activity ${shorten(planned.iatiIdentifier, 120)}`
            : `"${shorten(planned.name, 120)}"`,
        );
        if (!project && !planned.iatiIdentifier && names.has(foldName(planned.name)))
          place.warn(
            'same_name',
            'A project of this name is here already, but its indicators are others. This is a second one.',
          );
        dimensions.declare(planned.dimensions ?? [], place);
        const context = await this.mergeProject(shared, organisationId, planned, project, place);
        await mergeResults(context, planned, advance);

        const deleted = queue.counts.deleted - deletedBefore;
        if (deleted > 0)
          place.warn(
            'rows_removed',
            `What an earlier file brought and this one no longer has is removed (${deleted} ${deleted === 1 ? 'row' : 'rows'}): ${removalsIn(place, queue.removed)}. The audit log has each.`,
          );
        queue.removed.clear();
        if (queue.total > before) await this.markChanged(context, job, planned);
        logframeIds.push(context.logframe.id);
        projectIds.push(context.logframe.projectId);
        await queue.flushIfLarge();
        await advance(1);
      }
    }
    await queue.flush();
    await dimensions.save(this.em);
    if (reading && !job.dryRun) await this.keptMappings.keep(organisationId, projectIds, reading.kept);
    return { logframeIds, columns, counts: countPlan(projects), changes: queue.counts, warnings: warnings.list() };
  }

  private async mergeProject(
    shared: Shared,
    organisationId: string,
    planned: PlannedProject,
    stored: Project | undefined,
    place: Place,
  ): Promise<MergeContext> {
    const { queue } = shared;
    const { name, description, start, end, iatiIdentifier, currency, levels, tolerance = DEFAULT_TOLERANCE } = planned;
    const values = { name, description, start, end };
    const marks = projectMarks(planned);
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
      merge(queue, existing, { name, currency, tolerance, levels: withLevelsAdded(known, levels) }, place, { held });
    }
    const logframe =
      existing ??
      queue.insert(importedRow(new Logframe(), { organisationId, projectId }, { name, currency, tolerance, levels }));
    return { ...shared, logframe, isNew: !existing, ids: new PlannedIds(), place };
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

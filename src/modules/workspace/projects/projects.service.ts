import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { omitUndefined } from '../../../platform/database/conditions.js';
import { Dependents } from '../../../platform/database/dependents.js';
import { Rows } from '../../../platform/database/rows.js';
import { Events } from '../../../platform/events/events.js';
import type { Page } from '../../../platform/http/paging.js';
import { Problem } from '../../../platform/http/problem.js';
import { checkDayOrder } from '../../../platform/http/ranges.js';
import { projectsOf } from '../../identity/access/grants.js';
import { Revisions } from '../../identity/access/revisions.js';
import { may } from '../../identity/access/roles.js';
import type { OrganisationScope, ProjectScope } from '../../identity/access/scope.js';
import { auditAs } from '../../identity/audit/audit-rules.js';
import { AccessNarrowed, AccessWidening, ScopeRemoving } from '../organisations/organisation.events.js';
import { Program } from './programs/program.entity.js';
import type { CreateProjectDto, ProjectsQuery, UpdateProjectDto } from './project.dto.js';
import { Project } from './project.entity.js';

/** These decide who sees the project and what is counted with it. */
const ADMIN_FIELDS = ['programId', 'private', 'iatiIdentifier'] as const;

@Injectable()
export class ProjectsService {
  constructor(
    private readonly em: EntityManager,
    private readonly rows: Rows,
    private readonly dependents: Dependents,
    private readonly revisions: Revisions,
    private readonly events: Events,
  ) {}

  async list({ caller, organisationId }: OrganisationScope, query: ProjectsQuery): Promise<Page<Project>> {
    const { programId, trashed } = query;
    await this.rows.checkExists(Program, { organisationId }, programId);
    const id = projectsOf(caller, trashed ? 'administer' : 'read', { trashed });
    return this.rows.page(Project, { organisationId, id, ...omitUndefined({ programId }) }, query, [
      'name',
      'iatiIdentifier',
    ]);
  }

  get({ projectId }: ProjectScope): Promise<Project> {
    return this.rows.get(Project, { id: projectId });
  }

  async create({ organisationId }: OrganisationScope, body: CreateProjectDto): Promise<Project> {
    await this.check({ ...body, organisationId });
    return this.rows.save(this.em.create(Project, { ...body, organisationId }));
  }

  async update(scope: ProjectScope, body: UpdateProjectDto): Promise<Project> {
    const project = await this.rows.getForChange(Project, { id: scope.projectId });
    const reserved = ADMIN_FIELDS.find((field) => body[field] !== undefined && body[field] !== project[field]);
    if (reserved && !may(scope, 'administer')) throw new Problem('forbidden', `Only an admin may change ${reserved}.`);
    await this.check({ ...project, ...body });
    await this.revisions.raiseAllIn(scope);
    if (body.private === false) await this.events.emit(new AccessWidening(scope.organisationId));
    await this.rows.save(project, body);
    if (body.private) await this.events.emit(new AccessNarrowed(scope.organisationId));
    return project;
  }

  async trash(scope: ProjectScope, confirm: boolean): Promise<void> {
    const project = await this.rows.getForChange(Project, { id: scope.projectId });
    await this.revisions.raiseAllIn(scope);
    await this.events.emit(new ScopeRemoving(scope));
    await this.dependents.confirmDeletion(Project, project.id, confirm);
    await this.rows.save(auditAs(project, { action: 'trash' }), { trashedAt: new Date() });
  }

  async restore(scope: ProjectScope): Promise<Project> {
    const project = await this.rows.getForChange(Project, { id: scope.projectId });
    if (!project.trashedAt) throw new Problem('conflict', 'The project is not in the trash.');
    await this.check(project);
    await this.revisions.raiseAllIn(scope);
    return this.rows.save(auditAs(project, { action: 'restore' }), { trashedAt: null });
  }

  private async check(project: Partial<Project> & { organisationId: string }): Promise<void> {
    const { organisationId, iatiIdentifier } = project;
    checkDayOrder(project);
    await this.rows.checkExists(Program, { organisationId }, project.programId);
    const holder =
      iatiIdentifier && (await this.em.findOne(Project, { organisationId, iatiIdentifier, trashedAt: null }));
    if (holder && holder.id !== project.id) {
      throw new Problem(
        'already_exists',
        `The project "${holder.name}" already has the IATI identifier ${iatiIdentifier}.`,
      );
    }
  }
}

import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { Rows } from '../../../../platform/database/rows.js';
import { Events } from '../../../../platform/events/events.js';
import type { Page } from '../../../../platform/http/paging.js';
import { Problem } from '../../../../platform/http/problem.js';
import type { ProjectScope } from '../../../identity/access/scope.js';
import { Member } from '../../organisations/members/member.entity.js';
import { MemberPresenter } from '../../organisations/members/member.presenter.js';
import { AccessNarrowed, AccessWidening } from '../../organisations/organisation.events.js';
import type {
  CreateProjectMemberDto,
  ProjectMemberDto,
  ProjectMembersQuery,
  UpdateProjectMemberDto,
} from './project-member.dto.js';
import { ProjectMember } from './project-member.entity.js';

@Injectable()
export class ProjectMembersService {
  constructor(
    private readonly em: EntityManager,
    private readonly rows: Rows,
    private readonly events: Events,
    private readonly presenter: MemberPresenter,
  ) {}

  list(scope: ProjectScope, query: ProjectMembersQuery): Promise<Page<ProjectMemberDto>> {
    return this.presenter.page(scope, ProjectMember, { projectId: scope.projectId }, query);
  }

  async get(scope: ProjectScope, userId: string): Promise<ProjectMemberDto> {
    return this.presenter.name(scope, await this.rows.get(ProjectMember, { projectId: scope.projectId, userId }));
  }

  async create(scope: ProjectScope, { userId, role }: CreateProjectMemberDto): Promise<ProjectMemberDto> {
    const { organisationId, projectId } = scope;
    await this.rows.get(Member, { organisationId, userId });
    if (await this.em.count(ProjectMember, { projectId, userId })) {
      throw new Problem('already_exists', 'They already have a role in this project. Change it with PATCH.');
    }
    await this.events.emit(new AccessWidening(organisationId));
    return this.presenter.name(
      scope,
      await this.rows.save(this.em.create(ProjectMember, { organisationId, projectId, userId, role })),
    );
  }

  async update(scope: ProjectScope, userId: string, body: UpdateProjectMemberDto): Promise<ProjectMemberDto> {
    const member = await this.rows.getForChange(ProjectMember, { projectId: scope.projectId, userId });
    await this.events.emit(new AccessWidening(scope.organisationId));
    await this.rows.save(member, body);
    await this.events.emit(new AccessNarrowed(scope.organisationId));
    return this.presenter.name(scope, member);
  }

  async remove({ organisationId, projectId }: ProjectScope, userId: string): Promise<void> {
    await this.em.remove(await this.rows.getForChange(ProjectMember, { projectId, userId })).flush();
    await this.events.emit(new AccessNarrowed(organisationId));
  }
}

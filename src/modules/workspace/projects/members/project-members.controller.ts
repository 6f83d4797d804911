import { Body, Controller, Delete, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { type Page, PageOf } from '../../../../platform/http/paging.js';
import { Responds } from '../../../../platform/http/responses.js';
import { ApiTag } from '../../../../platform/openapi/api-tag.decorator.js';
import { Explained } from '../../../../platform/openapi/explained.decorator.js';
import { Allow } from '../../../identity/access/allow.decorator.js';
import { type ProjectScope, Scope } from '../../../identity/access/scope.js';
import {
  CreateProjectMemberDto,
  ProjectMemberDto,
  ProjectMembersQuery,
  UpdateProjectMemberDto,
} from './project-member.dto.js';
import { PROJECT_MEMBERS_DOCS } from './project-members.docs.js';
import { ProjectMembersService } from './project-members.service.js';

@ApiTag(
  'Project members',
  'The team of a project: a `lead` plans and approves, a `collector` records, and a `viewer` reads.',
)
@Explained(PROJECT_MEMBERS_DOCS)
@Controller('api/v1/projects/:projectId/members')
export class ProjectMembersController {
  constructor(private readonly projectMembers: ProjectMembersService) {}

  @Get()
  @Allow('read', { peopleOnly: true })
  @Responds(200, 'List those who have a role in a project', PageOf(ProjectMemberDto))
  list(@Scope() scope: ProjectScope, @Query() query: ProjectMembersQuery): Promise<Page<ProjectMemberDto>> {
    return this.projectMembers.list(scope, query);
  }

  @Post()
  @Allow('manage-project', { peopleOnly: true })
  @Responds(201, 'Give someone a role in a project', ProjectMemberDto)
  create(@Scope() scope: ProjectScope, @Body() body: CreateProjectMemberDto): Promise<ProjectMemberDto> {
    return this.projectMembers.create(scope, body);
  }

  @Get(':id')
  @Allow('read', { peopleOnly: true })
  @Responds(200, 'Read a project member', ProjectMemberDto)
  get(@Scope() scope: ProjectScope, @Param('id') id: string): Promise<ProjectMemberDto> {
    return this.projectMembers.get(scope, id);
  }

  @Patch(':id')
  @Allow('manage-project', { peopleOnly: true })
  @Responds(200, 'Change the role of a project member', ProjectMemberDto)
  update(
    @Scope() scope: ProjectScope,
    @Param('id') id: string,
    @Body() body: UpdateProjectMemberDto,
  ): Promise<ProjectMemberDto> {
    return this.projectMembers.update(scope, id, body);
  }

  @Delete(':id')
  @Allow('manage-project', { peopleOnly: true })
  @Responds(204, 'Take away a role in a project')
  remove(@Scope() scope: ProjectScope, @Param('id') id: string): Promise<void> {
    return this.projectMembers.remove(scope, id);
  }
}

import { Body, Controller, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import { ConfirmQuery } from '../../../platform/http/dto.js';
import { type Page, PageOf } from '../../../platform/http/paging.js';
import { Responds } from '../../../platform/http/responses.js';
import { ApiTag } from '../../../platform/openapi/api-tag.decorator.js';
import { Explained } from '../../../platform/openapi/explained.decorator.js';
import { Allow } from '../../identity/access/allow.decorator.js';
import { type OrganisationScope, type ProjectScope, Scope } from '../../identity/access/scope.js';
import { CreateProjectDto, ProjectDto, ProjectsQuery, UpdateProjectDto } from './project.dto.js';
import { PROJECTS_DOCS } from './projects.docs.js';
import { ProjectsService } from './projects.service.js';

@ApiTag('Projects', 'A project is a piece of work with its own team. Its plan and its figures are in its logframes.')
@Explained(PROJECTS_DOCS)
@Controller('api/v1')
export class ProjectsController {
  constructor(private readonly projects: ProjectsService) {}

  @Get('organisations/:organisationId/projects')
  @Allow('read')
  @Responds(200, 'List the projects that you may read', PageOf(ProjectDto))
  list(@Scope() scope: OrganisationScope, @Query() query: ProjectsQuery): Promise<Page<ProjectDto>> {
    return this.projects.list(scope, query);
  }

  @Post('organisations/:organisationId/projects')
  @Allow('administer')
  @Responds(201, 'Create a project', ProjectDto)
  create(@Scope() scope: OrganisationScope, @Body() body: CreateProjectDto): Promise<ProjectDto> {
    return this.projects.create(scope, body);
  }

  @Get('projects/:projectId')
  @Allow('read')
  @Responds(200, 'Read a project', ProjectDto)
  get(@Scope() scope: ProjectScope): Promise<ProjectDto> {
    return this.projects.get(scope);
  }

  @Patch('projects/:projectId')
  @Allow('design')
  @Responds(200, 'Change a project', ProjectDto)
  update(@Scope() scope: ProjectScope, @Body() body: UpdateProjectDto): Promise<ProjectDto> {
    return this.projects.update(scope, body);
  }

  @Delete('projects/:projectId')
  @Allow('administer')
  @Responds(204, 'Put a project in the trash for 30 days')
  trash(@Scope() scope: ProjectScope, @Query() { confirm }: ConfirmQuery): Promise<void> {
    return this.projects.trash(scope, confirm);
  }

  @Post('projects/:projectId/restore')
  @Allow('administer', { inTrash: true })
  @Responds(200, 'Bring a project back from the trash', ProjectDto)
  restore(@Scope() scope: ProjectScope): Promise<ProjectDto> {
    return this.projects.restore(scope);
  }
}

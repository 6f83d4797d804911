import { Module } from '@nestjs/common';
import { OrganisationsModule } from '../organisations/organisations.module.js';
import { ProjectMembersController } from './members/project-members.controller.js';
import { ProjectMembersService } from './members/project-members.service.js';
import { ProgramsController } from './programs/programs.controller.js';
import { ProgramsService } from './programs/programs.service.js';
import { ProjectsController } from './projects.controller.js';
import { ProjectsService } from './projects.service.js';

@Module({
  imports: [OrganisationsModule],
  controllers: [ProgramsController, ProjectsController, ProjectMembersController],
  providers: [ProgramsService, ProjectsService, ProjectMembersService],
  exports: [ProjectsService],
})
export class ProjectsModule {}

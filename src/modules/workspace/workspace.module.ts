import { Module } from '@nestjs/common';
import { ApiKeysModule } from './api-keys/api-keys.module.js';
import { OrganisationsModule } from './organisations/organisations.module.js';
import { ProjectsModule } from './projects/projects.module.js';

/** Organisations, their projects and their teams. */
@Module({
  imports: [OrganisationsModule, ApiKeysModule, ProjectsModule],
})
export class WorkspaceModule {}

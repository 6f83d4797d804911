import { Module } from '@nestjs/common';
import { ApiKeysModule } from './api-keys/api-keys.module.js';
import { OrganisationsModule } from './organisations/organisations.module.js';
import { PermissionsModule } from './permissions/permissions.module.js';
import { ProjectsModule } from './projects/projects.module.js';

/** Organisations, their projects and their teams. */
@Module({
  imports: [OrganisationsModule, ApiKeysModule, ProjectsModule, PermissionsModule],
})
export class WorkspaceModule {}

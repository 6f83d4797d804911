import { Entity, Enum, Unique } from '@mikro-orm/decorators/legacy';
import { References } from '../../../../platform/database/columns.js';
import { Incidental } from '../../../../platform/database/dependents.js';
import { EditableRow } from '../../../../platform/database/stored.entity.js';
import { PROJECT_ROLES, type ProjectRole } from '../../../identity/access/roles.js';
import { Member } from '../../organisations/members/member.entity.js';
import { Organisation } from '../../organisations/organisation.entity.js';
import { Project } from '../project.entity.js';

@Entity({ tableName: 'project_members' })
@Unique({ properties: ['projectId', 'userId'] })
@Incidental()
export class ProjectMember extends EditableRow {
  @References(() => Organisation)
  organisationId!: string;

  @References(() => Project)
  projectId!: string;

  /** Refers to the membership rather than the user, so that whoever leaves the organisation loses the role. */
  @References(() => Member, { column: 'user_id' })
  userId!: string;

  @Enum({ items: PROJECT_ROLES })
  role!: ProjectRole;
}

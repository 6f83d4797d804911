import { Entity, Enum, Property, Unique } from '@mikro-orm/decorators/legacy';
import { References } from '../../../platform/database/columns.js';
import { Incidental } from '../../../platform/database/dependents.js';
import { EditableRow } from '../../../platform/database/stored.entity.js';
import { type Role, ROLES } from '../../identity/access/roles.js';
import { Concealed } from '../../identity/audit/audit-rules.js';
import { User } from '../../identity/auth/users/user.entity.js';
import { Organisation } from '../organisations/organisation.entity.js';
import { Project } from '../projects/project.entity.js';

@Entity({ tableName: 'api_keys' })
@Unique({ properties: ['tokenHash'] })
@Incidental()
export class ApiKey extends EditableRow {
  @References(() => Organisation)
  organisationId!: string;

  @References(() => Project, { nullable: true })
  projectId: string | null = null;

  @Property({ type: 'text' })
  name!: string;

  @Enum({ items: ROLES })
  role!: Role;

  @Concealed()
  @Property({ type: 'text' })
  tokenHash!: string;

  @References(() => User)
  createdBy!: string;

  @Property({ type: 'datetime', nullable: true })
  expiresAt: Date | null = null;

  @Property({ type: 'datetime', nullable: true })
  lastUsedAt: Date | null = null;
}

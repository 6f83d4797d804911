import { Entity, Enum, Unique } from '@mikro-orm/decorators/legacy';
import { References } from '../../../../platform/database/columns.js';
import { Incidental } from '../../../../platform/database/dependents.js';
import { EditableRow } from '../../../../platform/database/stored.entity.js';
import { ORGANISATION_ROLES, type OrganisationRole } from '../../../identity/access/roles.js';
import { User } from '../../../identity/auth/users/user.entity.js';
import { Organisation } from '../organisation.entity.js';

@Entity({ tableName: 'organisation_members' })
@Unique({ properties: ['organisationId', 'userId'] })
@Incidental()
export class Member extends EditableRow {
  @References(() => Organisation)
  organisationId!: string;

  @References(() => User)
  userId!: string;

  @Enum({ items: ORGANISATION_ROLES })
  role!: OrganisationRole;
}

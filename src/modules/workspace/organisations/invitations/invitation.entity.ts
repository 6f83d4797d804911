import type { Opt } from '@mikro-orm/core';
import { Entity, Enum, Property, Unique } from '@mikro-orm/decorators/legacy';
import { References } from '../../../../platform/database/columns.js';
import { Incidental } from '../../../../platform/database/dependents.js';
import { Expiring } from '../../../../platform/database/expiry.js';
import { EditableRow } from '../../../../platform/database/stored.entity.js';
import { ORGANISATION_ROLES, type OrganisationRole } from '../../../identity/access/roles.js';
import { Concealed } from '../../../identity/audit/audit-rules.js';
import { User } from '../../../identity/auth/users/user.entity.js';
import { Organisation } from '../organisation.entity.js';

/** An open invitation. Accepting it deletes it, so it works once. */
@Entity({ tableName: 'invitations' })
@Unique({ properties: ['tokenHash'] })
@Unique({ properties: ['organisationId', 'email'] })
@Expiring()
@Incidental()
export class Invitation extends EditableRow {
  @References(() => Organisation)
  organisationId!: string;

  @Concealed()
  @Property({ type: 'text' })
  email!: string;

  @Enum({ items: ORGANISATION_ROLES })
  role: Opt<OrganisationRole> = 'member';

  @Concealed()
  @Property({ type: 'text' })
  tokenHash!: string;

  @References(() => User)
  createdBy!: string;

  @Property({ type: 'datetime' })
  expiresAt!: Date;
}

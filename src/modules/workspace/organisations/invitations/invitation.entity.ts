import type { Opt } from '@mikro-orm/core';
import { Entity, Unique } from '@mikro-orm/decorators/legacy';
import { ChoiceColumn, MomentColumn, References, TextColumn } from '../../../../platform/database/columns.js';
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
  @TextColumn()
  email!: string;

  @ChoiceColumn(ORGANISATION_ROLES)
  role: Opt<OrganisationRole> = 'member';

  @Concealed()
  @TextColumn()
  tokenHash!: string;

  @References(() => User)
  createdBy!: string;

  @MomentColumn()
  expiresAt!: Date;
}

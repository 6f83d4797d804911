import { Entity, Property, Unique } from '@mikro-orm/decorators/legacy';
import { References } from '../../../../platform/database/columns.js';
import { Row } from '../../../../platform/database/stored.entity.js';
import { Concealed } from '../../audit/audit-rules.js';
import { User } from '../users/user.entity.js';

/** An account at the identity provider that may sign in as a user. It is known by its subject, never by its email. */
@Entity({ tableName: 'identities' })
@Unique({ properties: ['issuer', 'subject'] })
export class Identity extends Row {
  @References(() => User)
  userId!: string;

  @Property({ type: 'text' })
  issuer!: string;

  @Concealed()
  @Property({ type: 'text' })
  subject!: string;
}

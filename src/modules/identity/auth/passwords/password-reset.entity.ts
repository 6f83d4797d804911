import { Entity, Property, Unique } from '@mikro-orm/decorators/legacy';
import { References } from '../../../../platform/database/columns.js';
import { Expiring } from '../../../../platform/database/expiry.js';
import { Row } from '../../../../platform/database/stored.entity.js';
import { NotAudited } from '../../audit/audit-rules.js';
import { User } from '../users/user.entity.js';

@Entity({ tableName: 'password_resets' })
@Unique({ properties: ['tokenHash'] })
@NotAudited()
@Expiring()
export class PasswordReset extends Row {
  @References(() => User)
  userId!: string;

  @Property({ type: 'text' })
  tokenHash!: string;

  @Property({ type: 'datetime' })
  expiresAt!: Date;
}

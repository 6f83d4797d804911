import { Entity, Unique } from '@mikro-orm/decorators/legacy';
import { MomentColumn, References, TextColumn } from '../../../../platform/database/columns.js';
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

  @TextColumn()
  tokenHash!: string;

  @MomentColumn()
  expiresAt!: Date;
}

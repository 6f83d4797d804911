import { Entity, Property, Unique } from '@mikro-orm/decorators/legacy';
import { References } from '../../../../platform/database/columns.js';
import { Expiring } from '../../../../platform/database/expiry.js';
import { Row } from '../../../../platform/database/stored.entity.js';
import { NotAudited } from '../../audit/audit-rules.js';
import { User } from '../users/user.entity.js';

/** One login on one device. Every access token names one, and works only while its row exists. */
@Entity({ tableName: 'sign_ins' })
@NotAudited()
@Expiring()
export class Session extends Row {
  /** The API, the table and the audit log call it a sign-in. */
  static readonly resourceName = 'signIn';

  @References(() => User)
  userId!: string;

  @Property({ type: 'text', nullable: true })
  userAgent: string | null = null;

  @Property({ type: 'datetime' })
  refreshedAt!: Date;

  @Property({ type: 'datetime' })
  expiresAt!: Date;
}

/** Used tokens are kept, so that a second use is noticed. */
@Entity({ tableName: 'refresh_tokens' })
@Unique({ properties: ['tokenHash'] })
@NotAudited()
@Expiring()
export class RefreshToken extends Row {
  @References(() => Session)
  signInId!: string;

  @Property({ type: 'text' })
  tokenHash!: string;

  @Property({ type: 'datetime', nullable: true })
  usedAt: Date | null = null;

  @Property({ type: 'datetime' })
  expiresAt!: Date;
}

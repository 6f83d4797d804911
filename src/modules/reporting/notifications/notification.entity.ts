import { Entity, Enum, Property, Unique } from '@mikro-orm/decorators/legacy';
import { References } from '../../../platform/database/columns.js';
import { Incidental } from '../../../platform/database/dependents.js';
import { Expiring } from '../../../platform/database/expiry.js';
import { Row } from '../../../platform/database/stored.entity.js';
import { NotAudited } from '../../identity/audit/audit-rules.js';
import { User } from '../../identity/auth/users/user.entity.js';
import { Logframe } from '../../planning/logframes/logframe.entity.js';
import { Project } from '../../workspace/projects/project.entity.js';

export const NOTIFICATION_KINDS = [
  'review_requested',
  'returned',
  'period_without_data',
  'closed_before_review',
  'share_link_ended',
] as const;

export type NotificationKind = (typeof NOTIFICATION_KINDS)[number];

@Entity({ tableName: 'notifications' })
@Unique({ properties: ['userId', 'occasion'] })
@NotAudited()
@Incidental()
@Expiring()
export class Notification extends Row {
  @References(() => User)
  userId!: string;

  @References(() => Project)
  projectId!: string;

  @References(() => Logframe)
  logframeId!: string;

  @Enum({ items: NOTIFICATION_KINDS })
  kind!: NotificationKind;

  /** Names what happened. Being unique, it is why nobody is told twice, however many copies run. */
  @Property({ type: 'text' })
  occasion!: string;

  @Property({ type: 'text' })
  title!: string;

  @Property({ type: 'text' })
  message!: string;

  @Property({ type: 'json' })
  subjectIds!: string[];

  @Property({ type: 'boolean' })
  isMailed!: boolean;

  @Property({ type: 'datetime', nullable: true })
  readAt: Date | null = null;

  @Property({ type: 'datetime' })
  expiresAt!: Date;
}

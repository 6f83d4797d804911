import { NARRATIVE_MAX } from '../../../domain/limits.js';
import { Flag, Id, IdList, OneOf, PlainText, Timestamp } from '../../../platform/http/fields.js';
import { SortableBy } from '../../../platform/http/paging.js';
import { NOTIFICATION_KINDS, type NotificationKind } from './notification.entity.js';
import { MAX_LISTED_SUBJECTS } from './notifier.js';

export class NotificationDto {
  @Id()
  id!: string;

  @OneOf(NOTIFICATION_KINDS)
  kind!: NotificationKind;

  @PlainText({ max: 500, example: '3 entries await review in "Safe water"' })
  title!: string;

  @PlainText({ max: NARRATIVE_MAX })
  message!: string;

  @Id()
  projectId!: string;

  @Id()
  logframeId!: string;

  @IdList({ max: MAX_LISTED_SUBJECTS, description: 'The entries, expenses or indicators that it is about.' })
  subjectIds!: string[];

  @Timestamp()
  createdAt!: Date;

  @Timestamp({ nullable: true })
  readAt!: Date | null;
}

export class NotificationsQuery extends SortableBy('-createdAt') {
  @Flag({ optional: true, fromText: true })
  read?: boolean;
}

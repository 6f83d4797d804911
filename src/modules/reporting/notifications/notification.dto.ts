import { NARRATIVE_MAX } from '../../../domain/limits.js';
import { Flag, Id, IdList, OneOf, PlainText, Timestamp } from '../../../platform/http/fields.js';
import { SortableBy } from '../../../platform/http/paging.js';
import { exampleId } from '../../../platform/openapi/default-examples.js';
import { NOTIFICATION_KINDS, type NotificationKind } from './notification.entity.js';
import { MAX_LISTED_SUBJECTS } from './notifier.js';

export class NotificationDto {
  @Id()
  id!: string;

  @OneOf(NOTIFICATION_KINDS)
  kind!: NotificationKind;

  @PlainText({ max: 500, example: '1 entry to review in "Results framework 2026 to 2028"' })
  title!: string;

  @PlainText({ max: NARRATIVE_MAX, example: 'Dated 2026-03-15. Your review queue lists all that awaits you.' })
  message!: string;

  @Id()
  projectId!: string;

  @Id()
  logframeId!: string;

  @IdList({
    max: MAX_LISTED_SUBJECTS,
    example: [exampleId('entry')],
    description: 'The entries, expenses, indicators or share links that it is about.',
  })
  subjectIds!: string[];

  @PlainText({
    example: `/logframes/${exampleId('logframe')}/review`,
    description: 'Where to act on it in the console, under `/app`.',
  })
  screen!: string;

  @Timestamp()
  createdAt!: Date;

  @Timestamp({ nullable: true, example: null, description: 'Null until you mark it as read.' })
  readAt!: Date | null;
}

export class NotificationsQuery extends SortableBy('-createdAt') {
  @Flag({ optional: true, fromText: true })
  read?: boolean;
}

import { ApiProperty } from '@nestjs/swagger';
import type { Day } from '../../../domain/days.js';
import { TITLE_MAX } from '../../../domain/limits.js';
import { CalendarDay, Id, PlainText, Timestamp } from '../../../platform/http/fields.js';
import { SortableBy } from '../../../platform/http/paging.js';
import { exampleId } from '../../../platform/openapi/default-examples.js';

const Values = (description: string, example: object): PropertyDecorator =>
  ApiProperty({ type: Object, additionalProperties: true, nullable: true, description, example });

export class AuditRecordDto {
  @Id()
  id!: string;

  @Timestamp()
  createdAt!: Date;

  @Id({ nullable: true, description: 'Null for an API key, an operator or a scheduled job.' })
  userId!: string | null;

  @Id({ nullable: true, example: null, description: 'The API key that made the change, if it was one.' })
  apiKeyId!: string | null;

  @PlainText({ nullable: true, example: 'M&E Officer', description: 'What the user or the key is called now.' })
  actorName!: string | null;

  @PlainText({
    nullable: true,
    max: TITLE_MAX,
    example: 'Wells built',
    description: 'The name of what was changed, or for an entry or a period that of its indicator.',
  })
  subject?: string | null;

  @Id({ nullable: true, description: 'The same for all the changes that one request made.' })
  requestId!: string | null;

  @Id({ nullable: true })
  projectId!: string | null;

  @Id({ nullable: true })
  logframeId!: string | null;

  @PlainText({
    example: 'update',
    description: '`create`, `update`, `delete`, or a more telling word such as `approve`, `unlock` or `import`.',
  })
  action!: string;

  @PlainText({ example: 'entry', description: 'The kind of thing that was changed.' })
  resource!: string;

  @Id({ example: exampleId('entry') })
  resourceId!: string;

  @Values('The fields that changed, as they were.', { value: 180 })
  before!: Record<string, unknown> | null;

  @Values('The fields that changed, as they became.', { value: 200 })
  after!: Record<string, unknown> | null;

  @PlainText({
    nullable: true,
    max: 2000,
    example: null,
    description: 'The reason given, such as for returning an entry or reopening a period.',
  })
  reason!: string | null;
}

export class AuditQuery extends SortableBy('-createdAt') {
  @Id({ optional: true })
  userId?: string;

  @Id({ optional: true })
  apiKeyId?: string;

  @Id({ optional: true })
  projectId?: string;

  @Id({ optional: true })
  logframeId?: string;

  @Id({ optional: true })
  resourceId?: string;

  @PlainText({ optional: true, min: 1, description: 'Such as `entry` or `projectMember`.' })
  resource?: string;

  @PlainText({ optional: true, min: 1, description: 'Such as `create`, `update`, `delete` or `approve`.' })
  action?: string;

  @CalendarDay({ optional: true, description: 'The first day in UTC, included.' })
  from?: Day;

  @CalendarDay({ optional: true, description: 'The last day in UTC, included.' })
  to?: Day;
}

import type { Day } from '../../../domain/days.js';
import { NARRATIVE_MAX, TITLE_MAX } from '../../../domain/limits.js';
import { CalendarDay, Flag, Id, OneOf, PlainText } from '../../../platform/http/fields.js';
import { SortableBy } from '../../../platform/http/paging.js';
import { exampleId } from '../../../platform/openapi/default-examples.js';

const KINDS = ['entry', 'expense'] as const;

export class AwaitingReviewDto {
  @OneOf(KINDS)
  kind!: (typeof KINDS)[number];

  @Id({ example: exampleId('entry'), description: 'The id of the entry or the expense.' })
  id!: string;

  @Id()
  projectId!: string;

  @Id()
  logframeId!: string;

  @PlainText({ max: TITLE_MAX, example: 'Results framework 2026 to 2028' })
  logframeName!: string;

  @PlainText({
    nullable: true,
    max: TITLE_MAX,
    example: 'People with safe water',
    description: 'The name of its indicator or its budget line.',
  })
  subject!: string | null;

  @CalendarDay({ example: '2026-03-15' })
  date!: Day;

  @PlainText({ nullable: true, max: NARRATIVE_MAX, example: '200', description: 'What it reports, in short.' })
  summary!: string | null;

  @Id()
  createdBy!: string;

  @Flag({
    example: false,
    description: 'It is dated in a closed period, so it can be neither approved nor returned until that is reopened.',
  })
  closed!: boolean;
}

export class ReviewQueueQuery extends SortableBy('date') {
  @OneOf(KINDS, { optional: true })
  kind?: AwaitingReviewDto['kind'];

  @Flag({ optional: true, fromText: true, description: 'With `false`, only what can be reviewed now.' })
  closed?: boolean;

  @Id({ optional: true })
  organisationId?: string;

  @Id({ optional: true })
  projectId?: string;

  @Id({ optional: true })
  logframeId?: string;
}

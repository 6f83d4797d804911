import type { Day } from '../../../domain/days.js';
import { NARRATIVE_MAX, TITLE_MAX } from '../../../domain/limits.js';
import { CalendarDay, Id, OneOf, PlainText } from '../../../platform/http/fields.js';
import { SortableBy } from '../../../platform/http/paging.js';

const KINDS = ['entry', 'expense'] as const;

export class AwaitingReviewDto {
  @OneOf(KINDS)
  kind!: (typeof KINDS)[number];

  @Id({ description: 'Of the entry or the expense.' })
  id!: string;

  @Id()
  projectId!: string;

  @Id()
  logframeId!: string;

  @PlainText({ max: TITLE_MAX })
  logframeName!: string;

  @PlainText({ nullable: true, max: TITLE_MAX, description: 'The name of its indicator or its budget line.' })
  subject!: string | null;

  @CalendarDay()
  date!: Day;

  @PlainText({ nullable: true, max: NARRATIVE_MAX, example: '42', description: 'What it reports, in short.' })
  summary!: string | null;

  @Id()
  createdBy!: string;
}

export class ReviewQueueQuery extends SortableBy('date') {
  @OneOf(KINDS, { optional: true })
  kind?: AwaitingReviewDto['kind'];

  @Id({ optional: true })
  organisationId?: string;

  @Id({ optional: true })
  projectId?: string;

  @Id({ optional: true })
  logframeId?: string;
}

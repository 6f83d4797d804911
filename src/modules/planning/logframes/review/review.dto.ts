import { IntersectionType } from '@nestjs/swagger';
import type { Day } from '../../../../domain/days.js';
import { CalendarDay, Id, IdList, OneOf, PlainText, Timestamp, WholeNumber } from '../../../../platform/http/fields.js';
import { REVIEW_STATUSES, type ReviewStatus } from './reviewed.entity.js';

export class ReturnDto {
  @PlainText({ max: 2000, example: 'The attendance sheet shows 42, not 24.' })
  reason!: string;
}

export class ApproveAllDto {
  @IdList({ min: 1, max: 1000 })
  ids!: string[];
}

export class ReturnAllDto extends IntersectionType(ApproveAllDto, ReturnDto) {}

export class ReviewOutcomeDto {
  @WholeNumber({ example: 3, description: 'How many were not in that state already.' })
  changed!: number;
}

export class ReviewedFilters {
  @OneOf(REVIEW_STATUSES, { optional: true })
  status?: ReviewStatus;

  @CalendarDay({ optional: true, description: 'The first day, included.' })
  from?: Day;

  @CalendarDay({ optional: true, description: 'The last day, included.' })
  to?: Day;
}

export class ReviewStateDto {
  @Id()
  logframeId!: string;

  @OneOf(REVIEW_STATUSES, {
    description: 'Only what is approved counts. What a lead or an admin records starts approved.',
  })
  status!: ReviewStatus;

  @PlainText({ nullable: true, max: 2000 })
  returnReason!: string | null;

  @Id({ description: 'A user or an API key.' })
  createdBy!: string;

  @Id({ nullable: true })
  reviewedBy!: string | null;

  @Timestamp({ nullable: true })
  reviewedAt!: Date | null;
}

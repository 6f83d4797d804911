import { Id, Moment, OneOf, PlainText } from '../../../platform/http/fields.js';
import { REVIEW_STATUSES, type ReviewStatus } from './reviewed.entity.js';

export class ReturnDto {
  @PlainText({ max: 2000, example: 'The attendance sheet shows 42, not 24.' })
  reason!: string;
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

  @Moment({ nullable: true })
  reviewedAt!: Date | null;
}

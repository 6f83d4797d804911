import { IntersectionType } from '@nestjs/swagger';
import type { Day } from '../../../../domain/days.js';
import {
  CalendarDay,
  Id,
  IdList,
  OneOf,
  PlainText,
  SimpleList,
  Timestamp,
  WholeNumber,
  wholeNumberCheck,
} from '../../../../platform/http/fields.js';
import { NameOf } from '../../../identity/audit/name-of.decorator.js';
import { REVIEW_STATUSES, type ReviewStatus } from './reviewed.entity.js';

const MAX_VERSION = 1_000_000_000;

export class ReturnDto {
  @PlainText({
    max: 2000,
    example: 'The figure does not match the attached evidence.',
    description: 'What the author should correct. They are sent it.',
  })
  reason!: string;
}

export class ApproveAllDto {
  @IdList({ min: 1, max: 1000, description: 'The ids of the entries, or of the expenses.' })
  ids!: string[];

  @SimpleList(
    { type: 'integer', minimum: 1, maximum: MAX_VERSION },
    {
      optional: true,
      max: 1000,
      description:
        'The `version` that you saw of each, in the same order. If one has changed since, the response is 412.',
    },
    wholeNumberCheck(1, MAX_VERSION),
  )
  versions?: number[];
}

export class ReturnAllDto extends IntersectionType(ApproveAllDto, ReturnDto) {}

export class ReviewOutcomeDto {
  @WholeNumber({
    example: 1,
    description: 'How many were changed. Those that were already in that state are not counted.',
  })
  changed!: number;
}

export class ReviewedFilters {
  @OneOf(REVIEW_STATUSES, { optional: true })
  status?: ReviewStatus;

  @CalendarDay({ optional: true, description: 'Only those dated on or after this day.' })
  from?: Day;

  @CalendarDay({ optional: true, description: 'Only those dated on or before this day.' })
  to?: Day;
}

export class ReviewStateDto {
  @Id()
  logframeId!: string;

  @OneOf(REVIEW_STATUSES, {
    example: 'approved',
    description: 'Only what is approved counts. What a lead or an admin records starts approved.',
  })
  status!: ReviewStatus;

  @PlainText({
    nullable: true,
    max: 2000,
    example: null,
    description: 'Why it was returned. Null unless its status is `returned`.',
  })
  returnReason!: string | null;

  @Id({ description: 'The id of the user or the API key that made it.' })
  createdBy!: string;

  @NameOf('createdBy')
  createdByName?: string | null;

  @Id({
    nullable: true,
    description: 'The user or the API key that approved or returned it. Null while it is submitted.',
  })
  reviewedBy!: string | null;

  @NameOf('reviewedBy')
  reviewedByName?: string | null;

  @Timestamp({ nullable: true })
  reviewedAt!: Date | null;
}

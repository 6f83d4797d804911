import type { Day } from '../../../domain/days.js';
import { MAX_LEVELS, TITLE_MAX } from '../../../domain/limits.js';
import { isCurrency } from '../../../domain/money.js';
import { DEFAULT_LEVELS } from '../../../formats/plan.js';
import { PatchType, StoredType } from '../../../platform/http/dto.js';
import {
  CalendarDay,
  Field,
  type FieldOptions,
  Figure,
  Flag,
  Id,
  PlainText,
  PlainTextList,
  RichText,
  Timestamp,
} from '../../../platform/http/fields.js';
import { SortableBy } from '../../../platform/http/paging.js';
import { DEFAULT_TOLERANCE } from './logframe.entity.js';

export const Currency = (options: FieldOptions = {}): PropertyDecorator =>
  Field(
    { type: String, pattern: '^[A-Z]{3}$', maxLength: 3, 'x-text': 'plain' },
    { example: 'EUR', ...options },
    (value) => (isCurrency(value) ? null : 'must be an ISO 4217 code in capitals, such as EUR'),
  );

export class CreateLogframeDto {
  @PlainText({ max: TITLE_MAX, example: 'Results framework 2026 to 2028' })
  name!: string;

  @RichText({ clearable: true, example: '<p>As agreed with the donor in December 2025.</p>' })
  description?: string | null;

  @Currency({ description: 'The ISO 4217 code of the currency that its budget is kept in.' })
  currency!: string;

  @PlainTextList({
    min: 1,
    max: MAX_LEVELS,
    default: DEFAULT_LEVELS,
    description:
      'The levels of its results, highest first. To rename a level, send the list with the new name in its ' + 'place.',
  })
  levels?: string[];

  @Figure({
    min: 0,
    max: 100,
    default: DEFAULT_TOLERANCE,
    description:
      'How far achievement may be from 100% and still be on track. With 15, anything from 85% to 115% is on ' +
      'track.',
  })
  tolerance?: number;

  @CalendarDay({
    clearable: true,
    example: null,
    description:
      'The last day that is closed. Entries and expenses dated up to it, and periods that end by then, ' +
      'cannot be added, changed or deleted.',
  })
  lockedThrough?: Day | null;

  @Flag({
    default: true,
    description:
      'Whether it counts in the portfolio and the dashboard. Set it to false for a draft, or for a second view of ' +
      'the same work, which would count twice.',
  })
  inPortfolio?: boolean;
}

export class UpdateLogframeDto extends PatchType(CreateLogframeDto) {
  @PlainText({
    optional: true,
    min: 1,
    max: 2000,
    description: 'For the audit log. Needed to move `lockedThrough` back or clear it.',
  })
  reason?: string;
}

export class LogframeDto extends StoredType(CreateLogframeDto) {
  @Id()
  organisationId!: string;

  @Id()
  projectId!: string;

  @Timestamp({ nullable: true, example: null, description: 'When it was put in the trash. Null if it is not there.' })
  trashedAt!: Date | null;
}

export class LogframesQuery extends SortableBy('createdAt', 'name') {
  @Flag({ fromText: true, default: false, description: 'List those in the trash that you may restore.' })
  trashed: boolean = false;
}

export class AllLogframesQuery extends LogframesQuery {
  @Id({ optional: true })
  organisationId?: string;

  @Id({ optional: true })
  projectId?: string;
}

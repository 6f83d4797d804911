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

  @RichText({ clearable: true })
  description?: string | null;

  @Currency()
  currency!: string;

  @PlainTextList({
    min: 1,
    max: MAX_LEVELS,
    default: DEFAULT_LEVELS,
    description: 'The levels of its results, highest first. A new name in an old place renames that level.',
  })
  levels?: string[];

  @Figure({
    min: 0,
    max: 100,
    default: DEFAULT_TOLERANCE,
    description: 'How far achievement may be from 100 and still be on track.',
  })
  tolerance?: number;

  @CalendarDay({
    clearable: true,
    example: null,
    description: 'Nothing dated on or before this day can be added, changed or deleted.',
  })
  lockedThrough?: Day | null;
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

  @Timestamp({ nullable: true })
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

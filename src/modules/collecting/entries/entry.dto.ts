import { IntersectionType } from '@nestjs/swagger';
import type { Day } from '../../../domain/days.js';
import { MAX_DIMENSIONS_IN_PART, MAX_PARTS, NAME_MAX, NARRATIVE_MAX } from '../../../domain/limits.js';
import { PatchType, StoredType } from '../../../platform/http/dto.js';
import {
  CalendarDay,
  type Check,
  Field,
  Figure,
  Id,
  isRecord,
  ListOf,
  PlainText,
  textCheck,
} from '../../../platform/http/fields.js';
import { SortableBy } from '../../../platform/http/paging.js';
import { ReviewedFilters, ReviewStateDto } from '../../planning/logframes/review/review.dto.js';

const MAX_BATCH = 1000;

const categoriesCheck: Check = (value) => {
  const names = isRecord(value) ? Object.entries(value) : [];
  const isValid =
    names.length > 0 &&
    names.length <= MAX_DIMENSIONS_IN_PART &&
    names.flat().every((name) => textCheck(1, NAME_MAX)(name) === null);
  return isValid
    ? null
    : `must name a category for 1 to ${MAX_DIMENSIONS_IN_PART} dimensions, such as { "Sex": "Female" }`;
};

class FiguresDto {
  @Figure({ clearable: true, example: 40 })
  value?: number | null;

  @Figure({ clearable: true, example: null, description: 'For a percentage, so that it can be pooled with others.' })
  numerator?: number | null;

  @Figure({ clearable: true, example: null, description: 'For a percentage. It must be above zero.' })
  denominator?: number | null;
}

export class PartDto extends FiguresDto {
  @Field(
    {
      type: Object,
      maxProperties: MAX_DIMENSIONS_IN_PART,
      additionalProperties: { type: 'string', maxLength: NAME_MAX, 'x-text': 'plain' },
    },
    { example: { Sex: 'Female' }, description: 'Dimensions and categories of the organisation, whatever their case.' },
    categoriesCheck,
  )
  categories!: Record<string, string>;
}

export class CreateEntryDto extends FiguresDto {
  @Id()
  indicatorId!: string;

  @CalendarDay({ example: '2026-03-15' })
  date!: Day;

  @PlainText({
    clearable: true,
    max: NARRATIVE_MAX,
    example: null,
    description: 'The actual in words, as for a qualitative indicator.',
  })
  text?: string | null;

  @PlainText({
    clearable: true,
    example: 'North',
    description: 'Where. A `latest` indicator adds up the latest entry of each site.',
  })
  site?: string | null;

  @ListOf(PartDto, {
    clearable: true,
    max: MAX_PARTS,
    example: [],
    description: 'Parts that name the same dimensions may not add up to more than `value`.',
  })
  breakdown?: PartDto[] | null;

  @PlainText({ clearable: true, max: NARRATIVE_MAX })
  comment?: string | null;
}

export class UpdateEntryDto extends PatchType(CreateEntryDto) {}

export class EntryDto extends IntersectionType(StoredType(CreateEntryDto), ReviewStateDto) {}

export class CreateEntriesDto {
  @ListOf(CreateEntryDto, { min: 1, max: MAX_BATCH })
  entries!: CreateEntryDto[];
}

export class EntriesDto {
  @ListOf(EntryDto, { description: 'In the order sent.' })
  entries!: EntryDto[];
}

export class EntriesQuery extends IntersectionType(SortableBy('date', 'createdAt', 'value', 'site'), ReviewedFilters) {
  @Id({ optional: true })
  indicatorId?: string;

  @PlainText({ optional: true, min: 1, description: 'Whatever its case.' })
  site?: string;
}

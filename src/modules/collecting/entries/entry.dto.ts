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
  @Figure({
    clearable: true,
    example: 200,
    description: 'The figure, for a number or a percentage. With a breakdown, it is the total.',
  })
  value?: number | null;

  @Figure({
    clearable: true,
    example: null,
    description: 'For a percentage: the count above the line, such as the households that have safe water.',
  })
  numerator?: number | null;

  @Figure({
    clearable: true,
    example: null,
    description:
      'For a percentage: the count below the line, such as the households that were asked. It must be above ' + 'zero.',
  })
  denominator?: number | null;
}

export class PartDto extends FiguresDto {
  @Field(
    {
      type: Object,
      maxProperties: MAX_DIMENSIONS_IN_PART,
      additionalProperties: { type: 'string', maxLength: NAME_MAX, 'x-text': 'plain' },
    },
    {
      example: { Sex: 'Female' },
      description: 'For each dimension, the category that this part is about. Case does not matter.',
    },
    categoriesCheck,
  )
  categories!: Record<string, string>;
}

export class CreateEntryDto extends FiguresDto {
  @Id()
  indicatorId!: string;

  @CalendarDay({ example: '2026-03-15', description: 'The day that it reports on, which decides its period.' })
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
    description:
      'The place that it is about, in your own words. A `latest` indicator adds up the latest entry of each ' + 'site.',
  })
  site?: string | null;

  @ListOf(PartDto, {
    clearable: true,
    max: MAX_PARTS,
    example: [],
    description:
      'The figure by category, such as `[{ "categories": { "Sex": "Female" }, "value": 110 }]`. Parts that ' +
      'name the same dimensions may not add up to more than `value`.',
  })
  breakdown?: PartDto[] | null;

  @PlainText({ clearable: true, max: NARRATIVE_MAX, example: 'Two boreholes opened this month.' })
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

  @PlainText({ optional: true, min: 1, description: 'Only those for this site, whatever its case.' })
  site?: string;
}

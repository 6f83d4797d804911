import { IntersectionType } from '@nestjs/swagger';
import type { Day } from '../../../domain/days.js';
import { MAX_PARTS, NARRATIVE_MAX } from '../../../domain/limits.js';
import { PatchType, StoredType } from '../../../platform/http/dto.js';
import { CalendarDay, Flag, Id, ListOf, PlainText, WholeNumber } from '../../../platform/http/fields.js';
import { SortableBy } from '../../../platform/http/paging.js';
import { ReviewedFilters, ReviewStateDto } from '../../planning/logframes/review/review.dto.js';
import { FiguresDto, PartDto } from '../../workspace/organisations/dimensions/part.dto.js';

const MAX_BATCH = 1000;

export class CreateEntryDto extends FiguresDto {
  @Id()
  indicatorId!: string;

  @CalendarDay({ example: '2026-03-15', description: 'The day that it reports on, which decides its period.' })
  date!: Day;

  @Id({
    clearable: true,
    example: null,
    description:
      'Makes it the figure for this whole period of the indicator, which must contain `date`. It then belongs to no ' +
      "shorter period. Where entries add up, it is the period's total so far, and what it covers is not added to it.",
  })
  periodId?: string | null;

  @Flag({
    default: false,
    description: 'Reports that there was nothing to count, such as no cases this quarter. It then holds no figure.',
  })
  nil?: boolean;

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
      'The place that it is about, in your own words. A `latest` or `max` indicator adds up the levels of ' +
      'its sites, and takes an entry with no site to stand for the whole.',
  })
  site?: string | null;

  @ListOf(PartDto, {
    clearable: true,
    max: MAX_PARTS,
    example: [],
    description:
      'The figure by category, such as `[{ "categories": { "Sex": "Female" }, "value": 110 }]`. Parts that ' +
      'name the same dimensions may not add up to more than `value`. In an `overlapping` dimension, each category ' +
      'may reach it.',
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

export class SavedEntryDto extends CreateEntryDto {
  @Id({ optional: true, description: 'The entry to change. Without it, a new one is recorded.' })
  id?: string;

  @WholeNumber({ optional: true, min: 1, description: 'With `id`: the version that you read.' })
  version?: number;
}

export class SaveEntriesDto {
  @ListOf(SavedEntryDto, { min: 1, max: MAX_BATCH })
  entries!: SavedEntryDto[];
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

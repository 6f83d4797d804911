import type { Day } from '../../formats/days.js';
import {
  type Accumulation,
  ACCUMULATIONS,
  type Direction,
  DIRECTIONS,
  type Measure,
  MEASURES,
} from '../../formats/indicator-kind.js';
import { NARRATIVE_MAX, TITLE_MAX } from '../../formats/limits.js';
import { Changes, Stored } from '../../platform/http/dto.js';
import { CalendarDay, Figure, Id, OneOf, PlainText, RichText } from '../../platform/http/fields.js';
import { SortableBy } from '../../platform/http/paging.js';

export class IndicatorKindDto {
  @OneOf(MEASURES, { example: 'number' })
  measure!: Measure;

  @OneOf(ACCUMULATIONS, {
    optional: true,
    description:
      '`sum`: entries and targets are per period (the default for numbers). `running`: entries are per period, targets are totals so far. `latest`: both are levels (the default otherwise).',
  })
  accumulation?: Accumulation;

  @OneOf(DIRECTIONS, { default: 'increase', description: 'Which way is better.' })
  direction?: Direction;

  @PlainText({ clearable: true, example: 'households' })
  unit?: string | null;
}

export class CreateIndicatorDto extends IndicatorKindDto {
  @Id()
  resultId!: string;

  @PlainText({ max: TITLE_MAX, example: 'Households with safe water' })
  name!: string;

  @PlainText({ clearable: true, example: '1.1a' })
  code?: string | null;

  @RichText({ clearable: true })
  description?: string | null;

  @Figure({ clearable: true, example: 0 })
  baseline?: number | null;

  @PlainText({ clearable: true, max: NARRATIVE_MAX, description: 'The baseline in words, or a note on it.' })
  baselineText?: string | null;

  @CalendarDay({ clearable: true, example: '2025-12-31' })
  baselineDate?: Day | null;
}

export class UpdateIndicatorDto extends Changes(CreateIndicatorDto) {}

export class IndicatorDto extends Stored(CreateIndicatorDto) {
  @Id()
  logframeId!: string;
}

export class IndicatorsQuery extends SortableBy('createdAt', 'name', 'code') {
  @Id({ optional: true })
  resultId?: string;

  @OneOf(MEASURES, { optional: true })
  measure?: Measure;
}

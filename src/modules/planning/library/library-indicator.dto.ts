import {
  type Accumulation,
  ACCUMULATIONS,
  type Direction,
  DIRECTIONS,
  type Measure,
  MEASURES,
} from '../../../domain/indicator-kind.js';
import { TITLE_MAX } from '../../../domain/limits.js';
import { PatchType, StoredType } from '../../../platform/http/dto.js';
import { OneOf, PlainText, RichText } from '../../../platform/http/fields.js';
import { SortableBy } from '../../../platform/http/paging.js';

export class IndicatorKindDto {
  @OneOf(MEASURES, { example: 'number' })
  measure!: Measure;

  @OneOf(ACCUMULATIONS, {
    optional: true,
    description:
      '`sum`: entries and targets are per period (the default for numbers). `running`: entries are per period, targets are totals so far. `latest`: both are levels (the default otherwise).',
  })
  accumulation?: Accumulation;

  @OneOf(DIRECTIONS, { optional: true, description: 'Which way is better. By default `increase`.' })
  direction?: Direction;

  @PlainText({ clearable: true, example: 'households' })
  unit?: string | null;
}

export class CreateLibraryIndicatorDto extends IndicatorKindDto {
  @PlainText({ max: TITLE_MAX, example: 'Households with safe water' })
  name!: string;

  @PlainText({
    clearable: true,
    min: 1,
    example: 'WASH-1',
    description: 'A reference code, unique in the organisation.',
  })
  code?: string | null;

  @RichText({
    clearable: true,
    description: 'What counts and what does not, so that every project measures the same thing.',
  })
  definition?: string | null;
}

export class UpdateLibraryIndicatorDto extends PatchType(CreateLibraryIndicatorDto) {}

export class LibraryIndicatorDto extends StoredType(CreateLibraryIndicatorDto) {}

export class LibraryIndicatorsQuery extends SortableBy('createdAt', 'name', 'code') {}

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
import { Figure, OneOf, PlainText, RichText } from '../../../platform/http/fields.js';
import { SortableBy } from '../../../platform/http/paging.js';

export class IndicatorKindDto {
  @OneOf(MEASURES, {
    example: 'number',
    description: 'Whether it is reported as a number, as a percentage, in words, or as an `average` or other rate.',
  })
  measure!: Measure;

  @OneOf(ACCUMULATIONS, {
    optional: true,
    description:
      'How entries and targets combine over time. With `sum`, entries add up, and each target is for its ' +
      'own period. With `running`, entries add up, and each target is the total to reach by the end of its ' +
      'period. With `latest`, each entry replaces the one before. With `max`, which is for the same people ' +
      'counted again and again, the highest entry stands. The default is `sum` for a number, and otherwise `latest`.',
  })
  accumulation?: Accumulation;

  @OneOf(DIRECTIONS, { optional: true, description: 'Which way is better. By default `increase`.' })
  direction?: Direction;

  @Figure({
    clearable: true,
    min: 1,
    example: null,
    description:
      'What an average, or a `ratio` formula, is multiplied by, such as 100000 for deaths per 100,000 births. By ' +
      'default 1 for an average and 100 for any other ratio.',
  })
  per?: number | null;

  @PlainText({
    clearable: true,
    example: 'people',
    description: 'What a figure counts. The portfolio does not add up figures in different units.',
  })
  unit?: string | null;
}

export class CreateLibraryIndicatorDto extends IndicatorKindDto {
  @PlainText({ max: TITLE_MAX, example: 'People with safe water' })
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
    example: '<p>People who live within 500 metres of a working borehole.</p>',
    description: 'What counts and what does not, so that every project measures the same thing.',
  })
  definition?: string | null;
}

export class UpdateLibraryIndicatorDto extends PatchType(CreateLibraryIndicatorDto) {}

export class LibraryIndicatorDto extends StoredType(CreateLibraryIndicatorDto) {}

export class LibraryIndicatorsQuery extends SortableBy('createdAt', 'name', 'code') {}

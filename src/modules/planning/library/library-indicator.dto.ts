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
  @OneOf(MEASURES, {
    example: 'number',
    description: 'Whether it is reported as a number, as a percentage, or in words.',
  })
  measure!: Measure;

  @OneOf(ACCUMULATIONS, {
    optional: true,
    description:
      'How entries and targets combine over time. With `sum`, entries add up, and each target is for its ' +
      'own period. With `running`, entries add up, and each target is the total to reach by the end of its ' +
      'period. With `latest`, each entry replaces the one before. The default is `sum` for a number, and ' +
      'otherwise `latest`.',
  })
  accumulation?: Accumulation;

  @OneOf(DIRECTIONS, { optional: true, description: 'Which way is better. By default `increase`.' })
  direction?: Direction;

  @PlainText({ clearable: true, example: 'people', description: 'What a figure counts. It is only a label.' })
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

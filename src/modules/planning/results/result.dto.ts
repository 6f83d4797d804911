import { MAX_WEIGHT, TITLE_MAX } from '../../../domain/limits.js';
import { PatchType, StoredType } from '../../../platform/http/dto.js';
import { Figure, Id, PlainText, RichText, WholeNumber } from '../../../platform/http/fields.js';
import { SortableBy } from '../../../platform/http/paging.js';

export class CreateResultDto {
  @PlainText({ max: TITLE_MAX, example: 'Households drink safe water' })
  name!: string;

  @PlainText({ example: 'outcome', description: 'One of the `levels` of the logframe.' })
  level!: string;

  @Id({
    clearable: true,
    example: null,
    description: 'A result of a higher level. Changing it moves the result with all under it.',
  })
  parentId?: string | null;

  @WholeNumber({
    optional: true,
    example: 0,
    description: 'Its place among its siblings, from 0. By default it goes last.',
  })
  position?: number;

  @PlainText({
    clearable: true,
    example: '1.1',
    description: 'Your own reference for it, such as its number in the proposal.',
  })
  code?: string | null;

  @RichText({ clearable: true, example: '<p>Families no longer draw their drinking water from the river.</p>' })
  description?: string | null;

  @Figure({
    min: 0,
    max: MAX_WEIGHT,
    default: 1,
    description:
      'How much it counts, compared with its siblings, in the `contribution` of its parent. A weight of 2 ' +
      'counts twice as much as 1.',
  })
  weight?: number;
}

export class UpdateResultDto extends PatchType(CreateResultDto) {}

export class ResultDto extends StoredType(CreateResultDto) {
  @Id()
  logframeId!: string;
}

export class ResultsQuery extends SortableBy('position', 'createdAt', 'name', 'code') {
  @Id({ optional: true })
  parentId?: string;

  @PlainText({ optional: true, min: 1 })
  level?: string;
}

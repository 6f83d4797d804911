import { MAX_DIMENSIONS_IN_PART, NAME_MAX } from '../../../../domain/limits.js';
import { type Check, Field, Figure, isRecord, textCheck } from '../../../../platform/http/fields.js';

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

export class FiguresDto {
  @Figure({
    clearable: true,
    example: 200,
    description: 'The figure, for a number, a percentage or an average. With a breakdown, it is the total.',
  })
  value?: number | null;

  @Figure({
    clearable: true,
    example: null,
    description:
      'For a percentage or an average: the count above the line, such as the households that have safe water.',
  })
  numerator?: number | null;

  @Figure({
    clearable: true,
    example: null,
    description:
      'For a percentage or an average: the count below the line, such as the households that were asked. It must be above zero.',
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

import { MAX_CATEGORIES } from '../../../../domain/limits.js';
import { PatchType, StoredType } from '../../../../platform/http/dto.js';
import { Flag, ListOf, PlainText, PlainTextList } from '../../../../platform/http/fields.js';
import { SortableBy } from '../../../../platform/http/paging.js';

export class CreateDimensionDto {
  @PlainText({ example: 'Sex' })
  name!: string;

  @PlainTextList({
    min: 1,
    max: MAX_CATEGORIES,
    example: ['Female', 'Male'],
    description: 'Its possible values, in the order in which they are shown.',
  })
  categories!: string[];

  @Flag({
    default: false,
    description:
      'One person can be in several of its categories. Each part is then at most the total, and parts are never added.',
  })
  overlapping?: boolean;
}

class CategoryRenameDto {
  @PlainText({ example: 'Female' })
  from!: string;

  @PlainText({ example: 'Women' })
  to!: string;
}

export class UpdateDimensionDto extends PatchType(CreateDimensionDto) {
  @ListOf(CategoryRenameDto, {
    optional: true,
    max: MAX_CATEGORIES,
    description:
      'Renames categories, which keep their figures. Those that end up with one name are merged. It is applied ' +
      'before `categories`.',
  })
  rename?: CategoryRenameDto[];
}

export class DimensionDto extends StoredType(CreateDimensionDto) {}

export class DimensionsQuery extends SortableBy('createdAt', 'name') {}

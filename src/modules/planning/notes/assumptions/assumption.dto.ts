import { PatchType, StoredType } from '../../../../platform/http/dto.js';
import { Id, OneOf, RichText } from '../../../../platform/http/fields.js';
import { SortableBy } from '../../../../platform/http/paging.js';
import { type Risk, RISKS } from './assumption.entity.js';

export class CreateAssumptionDto {
  @Id()
  resultId!: string;

  @RichText({ example: 'Roads stay passable outside the rainy season.' })
  description!: string;

  @OneOf(RISKS, { clearable: true, example: 'medium', description: 'The risk that it does not hold.' })
  risk?: Risk | null;

  @RichText({
    clearable: true,
    example: 'Deliver the pumps before the rains begin.',
    description: 'What the project does about the risk.',
  })
  mitigation?: string | null;
}

export class UpdateAssumptionDto extends PatchType(CreateAssumptionDto) {}

export class AssumptionDto extends StoredType(CreateAssumptionDto) {}

export class AssumptionsQuery extends SortableBy('createdAt') {
  @Id({ optional: true })
  resultId?: string;

  @OneOf(RISKS, { optional: true })
  risk?: Risk;
}

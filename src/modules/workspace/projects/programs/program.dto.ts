import { PatchType, StoredType } from '../../../../platform/http/dto.js';
import { PlainText, RichText } from '../../../../platform/http/fields.js';
import { SortableBy } from '../../../../platform/http/paging.js';

export class CreateProgramDto {
  @PlainText({ example: 'Water and sanitation' })
  name!: string;

  @RichText({ clearable: true, example: '<p>Wells, latrines and hygiene training.</p>' })
  description?: string | null;
}

export class UpdateProgramDto extends PatchType(CreateProgramDto) {}

export class ProgramDto extends StoredType(CreateProgramDto) {}

export class ProgramsQuery extends SortableBy('createdAt', 'name') {}

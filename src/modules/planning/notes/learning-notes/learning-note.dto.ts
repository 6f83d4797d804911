import type { Day } from '../../../../domain/days.js';
import { PatchType, StoredType } from '../../../../platform/http/dto.js';
import { CalendarDay, Id, RichText } from '../../../../platform/http/fields.js';
import { SortableBy } from '../../../../platform/http/paging.js';
import { NameOf } from '../../../identity/audit/name-of.decorator.js';

export class CreateLearningNoteDto {
  @Id()
  resultId!: string;

  @CalendarDay({ optional: true, example: '2026-04-10', description: 'By default today.' })
  date?: Day;

  @RichText({ example: 'Few women come to training held on market days.', description: 'What was found.' })
  finding!: string;

  @RichText({ clearable: true, example: 'Training moves to Tuesdays.', description: 'What was decided.' })
  decision?: string | null;
}

export class UpdateLearningNoteDto extends PatchType(CreateLearningNoteDto) {}

export class LearningNoteDto extends StoredType(CreateLearningNoteDto) {
  @Id({ description: 'The id of the user or the API key that made it.' })
  createdBy!: string;

  @NameOf('createdBy')
  createdByName?: string | null;
}

export class LearningNotesQuery extends SortableBy('-date', 'createdAt') {
  @Id({ optional: true })
  resultId?: string;
}

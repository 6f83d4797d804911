import type { Day } from '../../../domain/days.js';
import { IATI_IDENTIFIER_MAX, TITLE_MAX } from '../../../domain/limits.js';
import { PatchType, StoredType } from '../../../platform/http/dto.js';
import { CalendarDay, Flag, Id, PlainText, RichText, Timestamp } from '../../../platform/http/fields.js';
import { SortableBy } from '../../../platform/http/paging.js';

export class CreateProjectDto {
  @PlainText({ max: TITLE_MAX, example: 'Safe water in the northern districts' })
  name!: string;

  @RichText({ clearable: true, example: '<p>Ten boreholes for villages that rely on river water.</p>' })
  description?: string | null;

  @Id({ clearable: true, description: 'The programme that it belongs to. Only an admin may change it.' })
  programId?: string | null;

  @Flag({ default: false, description: 'Hides it from members who have no role in it. Only an admin may change it.' })
  private?: boolean;

  @PlainText({
    clearable: true,
    min: 1,
    max: IATI_IDENTIFIER_MAX,
    example: null,
    description: 'An IATI import updates the project that has its identifier. Only an admin may change it.',
  })
  iatiIdentifier?: string | null;

  @CalendarDay({ clearable: true, example: '2026-01-01' })
  start?: Day | null;

  @CalendarDay({ clearable: true, example: '2028-12-31' })
  end?: Day | null;
}

export class UpdateProjectDto extends PatchType(CreateProjectDto) {}

export class ProjectDto extends StoredType(CreateProjectDto) {
  @Id()
  organisationId!: string;

  @Timestamp({ nullable: true, example: null, description: 'When it was put in the trash. Null if it is not there.' })
  trashedAt!: Date | null;
}

export class ProjectsQuery extends SortableBy('createdAt', 'name', 'start', 'end') {
  @Id({ optional: true })
  programId?: string;

  @Flag({ fromText: true, default: false, description: 'List those in the trash that you may restore.' })
  trashed: boolean = false;
}

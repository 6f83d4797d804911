import type { Day } from '../../../../domain/days.js';
import { TITLE_MAX } from '../../../../domain/limits.js';
import { PatchType, StoredType } from '../../../../platform/http/dto.js';
import { CalendarDay, Flag, Id, PlainText } from '../../../../platform/http/fields.js';
import { SortableBy } from '../../../../platform/http/paging.js';

export class CreateMilestoneDto {
  @Id()
  activityId!: string;

  @PlainText({ max: TITLE_MAX, example: 'Drilling contract signed' })
  name!: string;

  @CalendarDay({ example: '2026-03-15' })
  dueOn!: Day;

  @CalendarDay({
    clearable: true,
    example: null,
    description: 'The day that it was reached. Until this is set, the milestone is overdue from the day after `dueOn`.',
  })
  completedOn?: Day | null;
}

export class UpdateMilestoneDto extends PatchType(CreateMilestoneDto) {}

export class MilestoneDto extends StoredType(CreateMilestoneDto) {}

export class MilestonesQuery extends SortableBy('dueOn', 'name', 'createdAt') {
  @Id({ optional: true })
  activityId?: string;

  @Flag({ optional: true, fromText: true })
  completed?: boolean;
}

import { ACTIVITY_STATUSES, type ActivityStatus } from '../../../../domain/activity-status.js';
import type { Day } from '../../../../domain/days.js';
import { PatchType, StoredType } from '../../../../platform/http/dto.js';
import { CalendarDay, Id, OneOf, RichText, WholeNumber } from '../../../../platform/http/fields.js';
import { SortableBy } from '../../../../platform/http/paging.js';
import { NameOf } from '../../../identity/audit/name-of.decorator.js';

export class CreateStatusUpdateDto {
  @Id()
  activityId!: string;

  @CalendarDay({ optional: true, example: '2026-04-15', description: 'By default today.' })
  date?: Day;

  @OneOf(ACTIVITY_STATUSES, { example: 'in_progress' })
  status!: ActivityStatus;

  @WholeNumber({ clearable: true, max: 100, example: 40 })
  percentComplete?: number | null;

  @RichText({ clearable: true, example: '<p>Four of the ten boreholes are drilled.</p>' })
  description?: string | null;
}

export class UpdateStatusUpdateDto extends PatchType(CreateStatusUpdateDto) {}

export class StatusUpdateDto extends StoredType(CreateStatusUpdateDto) {
  @Id({ description: 'The id of the user or the API key that made it.' })
  createdBy!: string;

  @NameOf('createdBy')
  createdByName?: string | null;
}

export class StatusUpdatesQuery extends SortableBy('-date', 'createdAt') {
  @Id({ optional: true })
  activityId?: string;
}

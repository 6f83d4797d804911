import { ACTIVITY_STATUSES, type ActivityStatus } from '../../../domain/activity-status.js';
import type { Day } from '../../../domain/days.js';
import { TITLE_MAX } from '../../../domain/limits.js';
import { PatchType, StoredType } from '../../../platform/http/dto.js';
import {
  CalendarDay,
  Figure,
  Flag,
  Id,
  ListOf,
  OneOf,
  PlainText,
  RichText,
  WholeNumber,
} from '../../../platform/http/fields.js';
import { SortableBy } from '../../../platform/http/paging.js';
import { NameOf } from '../../identity/audit/name-of.decorator.js';
import { type AssignedResource, type Deliverable, RESOURCE_KINDS } from './activity.entity.js';

class DeliverableDto implements Deliverable {
  @PlainText({ max: TITLE_MAX, example: 'Survey report' })
  name!: string;

  @Flag({ default: false })
  done: boolean = false;
}

class AssignedResourceDto implements AssignedResource {
  @OneOf(RESOURCE_KINDS, { example: 'equipment' })
  kind!: AssignedResource['kind'];

  @PlainText({ example: 'Drilling rig' })
  name!: string;

  @Figure({ clearable: true, min: 0, max: 1_000_000, example: 30, description: 'For how many days it is needed.' })
  days: number | null = null;
}

export class CreateActivityDto {
  @Id()
  resultId!: string;

  @PlainText({ max: TITLE_MAX, example: 'Drill ten boreholes' })
  name!: string;

  @PlainText({
    clearable: true,
    example: '1.1.1',
    description: 'Your own reference for it, such as its number in the proposal.',
  })
  code?: string | null;

  @RichText({ clearable: true, example: '<p>One borehole in each of ten villages.</p>' })
  description?: string | null;

  @CalendarDay({ clearable: true, example: '2026-02-01' })
  start?: Day | null;

  @CalendarDay({ clearable: true, example: '2026-09-30' })
  end?: Day | null;

  @Id({ clearable: true, description: 'The user in charge, who must be able to read the project.' })
  leadId?: string | null;

  @ListOf(DeliverableDto, { optional: true, max: 100, description: 'What the activity should produce.' })
  deliverables?: DeliverableDto[];

  @ListOf(AssignedResourceDto, {
    optional: true,
    max: 100,
    description: 'The people, equipment and partners that it needs.',
  })
  resources?: AssignedResourceDto[];
}

export class UpdateActivityDto extends PatchType(CreateActivityDto) {}

export class ActivityDto extends StoredType(CreateActivityDto) {
  @NameOf('leadId')
  leadName?: string | null;

  @OneOf(ACTIVITY_STATUSES, {
    example: 'in_progress',
    description: 'The status in its latest status update up to today, or `planned` if there is none.',
  })
  status!: ActivityStatus;

  @WholeNumber({ nullable: true, max: 100, example: 40, description: 'From the same status update.' })
  percentComplete!: number | null;
}

export class ActivitiesQuery extends SortableBy('start', 'end', 'name', 'code', 'createdAt') {
  @Id({ optional: true })
  resultId?: string;

  @Id({ optional: true })
  leadId?: string;
}

import { Entity, Enum, Property } from '@mikro-orm/decorators/legacy';
import { ACTIVITY_STATUSES, type ActivityStatus } from '../../../../domain/activity-status.js';
import type { Day } from '../../../../domain/days.js';
import { DayColumn, References } from '../../../../platform/database/columns.js';
import { EditableRow } from '../../../../platform/database/stored.entity.js';
import { Logframe } from '../../logframes/logframe.entity.js';
import { Activity } from '../activity.entity.js';

/** How an activity stood on a day. */
@Entity({ tableName: 'status_updates' })
export class StatusUpdate extends EditableRow {
  @References(() => Logframe)
  logframeId!: string;

  @References(() => Activity)
  activityId!: string;

  @DayColumn()
  date!: Day;

  @Enum({ items: ACTIVITY_STATUSES })
  status!: ActivityStatus;

  @Property({ type: 'integer', nullable: true })
  percentComplete: number | null = null;

  @Property({ type: 'text', nullable: true })
  description: string | null = null;

  @Property({ type: 'uuid' })
  createdBy!: string;
}

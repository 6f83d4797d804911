import { Entity } from '@mikro-orm/decorators/legacy';
import { ACTIVITY_STATUSES, type ActivityStatus } from '../../../../domain/activity-status.js';
import type { Day } from '../../../../domain/days.js';
import {
  ChoiceColumn,
  DayColumn,
  IntegerColumn,
  References,
  TextColumn,
  UuidColumn,
} from '../../../../platform/database/columns.js';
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

  @ChoiceColumn(ACTIVITY_STATUSES)
  status!: ActivityStatus;

  @IntegerColumn({ nullable: true })
  percentComplete: number | null = null;

  @TextColumn({ nullable: true })
  description: string | null = null;

  @UuidColumn()
  createdBy!: string;
}

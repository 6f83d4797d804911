import { Entity, Property } from '@mikro-orm/decorators/legacy';
import type { Day } from '../../../../domain/days.js';
import { DayColumn, References } from '../../../../platform/database/columns.js';
import { EditableRow } from '../../../../platform/database/stored.entity.js';
import { Logframe } from '../../logframes/logframe.entity.js';
import { Activity } from '../activity.entity.js';

/** A day by which something in an activity is to be reached. */
@Entity({ tableName: 'milestones' })
export class Milestone extends EditableRow {
  @References(() => Logframe)
  logframeId!: string;

  @References(() => Activity)
  activityId!: string;

  @Property({ type: 'text' })
  name!: string;

  @DayColumn()
  dueOn!: Day;

  @DayColumn({ nullable: true })
  completedOn: Day | null = null;
}

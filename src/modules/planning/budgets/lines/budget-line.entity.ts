import { Entity, Property } from '@mikro-orm/decorators/legacy';
import type { Day } from '../../../../domain/days.js';
import { DayColumn, MoneyColumn, References } from '../../../../platform/database/columns.js';
import { ImportableRow } from '../../../../platform/database/stored.entity.js';
import { Activity } from '../../activities/activity.entity.js';
import { Logframe } from '../../logframes/logframe.entity.js';

@Entity({ tableName: 'budget_lines' })
export class BudgetLine extends ImportableRow {
  @References(() => Logframe)
  logframeId!: string;

  @References(() => Activity, { nullable: true, onDelete: 'unlink' })
  activityId: string | null = null;

  @Property({ type: 'text' })
  name!: string;

  @Property({ type: 'text', nullable: true })
  category: string | null = null;

  @MoneyColumn()
  amount!: string;

  /** That of the logframe, unless a file said otherwise. Then it is left out of the totals. */
  @Property({ type: 'text' })
  currency!: string;

  @DayColumn({ nullable: true })
  start: Day | null = null;

  @DayColumn({ nullable: true })
  end: Day | null = null;
}

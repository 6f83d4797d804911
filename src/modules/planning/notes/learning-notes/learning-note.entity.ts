import { Entity, Property } from '@mikro-orm/decorators/legacy';
import type { Day } from '../../../../domain/days.js';
import { DayColumn, References } from '../../../../platform/database/columns.js';
import { EditableRow } from '../../../../platform/database/stored.entity.js';
import { Logframe } from '../../logframes/logframe.entity.js';
import { Result } from '../../results/result.entity.js';

/** What was found out about a result, and what was decided because of it. */
@Entity({ tableName: 'learning_notes' })
export class LearningNote extends EditableRow {
  @References(() => Logframe)
  logframeId!: string;

  @References(() => Result)
  resultId!: string;

  @DayColumn()
  date!: Day;

  @Property({ type: 'text' })
  finding!: string;

  @Property({ type: 'text', nullable: true })
  decision: string | null = null;

  @Property({ type: 'uuid' })
  createdBy!: string;
}

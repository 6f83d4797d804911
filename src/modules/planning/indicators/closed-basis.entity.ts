import { Entity, Property } from '@mikro-orm/decorators/legacy';
import type { Day } from '../../../domain/days.js';
import type { Direction } from '../../../domain/indicator-kind.js';
import { DayColumn, FigureColumn, References } from '../../../platform/database/columns.js';
import { Incidental } from '../../../platform/database/dependents.js';
import { Row } from '../../../platform/database/stored.entity.js';
import { NotAudited } from '../../identity/audit/audit-rules.js';
import { Logframe } from '../logframes/logframe.entity.js';
import { Indicator } from './indicator.entity.js';

/** What an indicator's status was judged by when some of its periods were closed. If that differs now, it is restated. */
@Entity({ tableName: 'closed_bases' })
@NotAudited()
@Incidental()
export class ClosedBasis extends Row {
  @References(() => Logframe)
  logframeId!: string;

  @References(() => Indicator)
  indicatorId!: string;

  /** The end of the first of those periods. */
  @DayColumn()
  since!: Day;

  @FigureColumn({ nullable: true })
  baseline: number | null = null;

  @Property({ type: 'text' })
  direction!: Direction;

  @FigureColumn()
  tolerance!: number;
}

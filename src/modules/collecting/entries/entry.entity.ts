import type { Opt } from '@mikro-orm/core';
import { Check, Entity, Index, Property } from '@mikro-orm/decorators/legacy';
import type { Part } from '../../../domain/arithmetic/figures.js';
import { FigureColumn, References } from '../../../platform/database/columns.js';
import { Indicator } from '../../planning/indicators/indicator.entity.js';
import { Period } from '../../planning/indicators/periods/period.entity.js';
import { Lockable } from '../../planning/logframes/lockable.js';
import { ReviewedRow } from '../../planning/logframes/review/reviewed.entity.js';

/** An actual: what was achieved or measured, on a day and perhaps at a site. */
@Entity({ tableName: 'entries' })
@Index({ properties: ['logframeId', 'indicatorId', 'date'] })
@Index({ properties: ['logframeId'], name: 'entries_awaiting_review_index', where: `status = 'submitted'` })
@Check({ name: 'entries_denominator_above_zero', expression: 'denominator > 0' })
@Lockable('date', 'An entry dated')
export class Entry extends ReviewedRow {
  @References(() => Indicator)
  indicatorId!: string;

  /** The order of creation, which settles a tie between two levels reported for one day. */
  @Property({ type: 'bigint', autoincrement: true })
  sequence!: Opt<bigint>;

  @FigureColumn({ nullable: true })
  value: number | null = null;

  @FigureColumn({ nullable: true })
  numerator: number | null = null;

  @FigureColumn({ nullable: true })
  denominator: number | null = null;

  @Property({ type: 'text', nullable: true })
  text: string | null = null;

  @Property({ type: 'text', nullable: true })
  site: string | null = null;

  @Property({ type: 'json', nullable: true })
  breakdown: Part[] | null = null;

  @Property({ type: 'text', nullable: true })
  comment: string | null = null;

  /** A report that there was nothing to count. */
  @Property({ type: 'boolean' })
  nil: Opt<boolean> = false;

  /** Unlinking would turn a total into a figure that is added to those it covers. */
  @References(() => Period, {
    nullable: true,
    onDelete: { refuse: 'An entry gives its figure for this period. Change or delete that entry first.' },
  })
  periodId: string | null = null;
}

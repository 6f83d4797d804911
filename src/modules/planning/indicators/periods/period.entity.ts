import type { EventArgs } from '@mikro-orm/core';
import { BeforeUpdate, Check, Entity, Index, Property, Unique } from '@mikro-orm/decorators/legacy';
import type { Part } from '../../../../domain/arithmetic/figures.js';
import type { Day } from '../../../../domain/days.js';
import { DayColumn, FigureColumn, References } from '../../../../platform/database/columns.js';
import { ImportableRow } from '../../../../platform/database/stored.entity.js';
import { Lockable } from '../../logframes/lockable.js';
import { Logframe } from '../../logframes/logframe.entity.js';
import { Indicator } from '../indicator.entity.js';

/** A stretch of time with a target. It includes both its end days. */
@Entity({ tableName: 'periods' })
@Unique({ properties: ['logframeId', 'indicatorId', 'start', 'end'] })
@Index({ properties: ['end'] })
@Check({ name: 'periods_end_not_before_start', expression: '"end" >= start' })
@Lockable('end', 'The period that ends on')
export class Period extends ImportableRow {
  @References(() => Logframe)
  logframeId!: string;

  @References(() => Indicator)
  indicatorId!: string;

  @DayColumn()
  start!: Day;

  @DayColumn()
  end!: Day;

  @Property({ type: 'text', nullable: true })
  label: string | null = null;

  @FigureColumn({ nullable: true })
  target: number | null = null;

  @Property({ type: 'text', nullable: true })
  targetText: string | null = null;

  @Property({ type: 'json', nullable: true })
  targetBreakdown: Part[] | null = null;

  /** The first target that it had, once that has been revised. */
  @FigureColumn({ nullable: true })
  originalTarget: number | null = null;

  /** A hook, so that it holds for a revision by a route and by an import alike. */
  @BeforeUpdate()
  keepOriginalTarget({ changeSet }: EventArgs<Period>): void {
    const previous = changeSet?.originalEntity?.target ?? null;
    if (previous !== null && Number(previous) !== this.target) this.originalTarget ??= Number(previous);
  }
}

import type { Opt } from '@mikro-orm/core';
import { Entity } from '@mikro-orm/decorators/legacy';
import type { Day } from '../../../domain/days.js';
import type { Formula } from '../../../domain/formula.js';
import {
  type Accumulation,
  ACCUMULATIONS,
  type Direction,
  DIRECTIONS,
  type Measure,
  MEASURES,
} from '../../../domain/indicator-kind.js';
import {
  ChoiceColumn,
  DayColumn,
  FigureColumn,
  JsonColumn,
  References,
  TextColumn,
} from '../../../platform/database/columns.js';
import { ImportableRow } from '../../../platform/database/stored.entity.js';
import { LibraryIndicator } from '../library/library-indicator.entity.js';
import { Logframe } from '../logframes/logframe.entity.js';
import { Result } from '../results/result.entity.js';

@Entity({ tableName: 'indicators' })
export class Indicator extends ImportableRow {
  @References(() => Logframe)
  logframeId!: string;

  @References(() => Result)
  resultId!: string;

  @TextColumn({ nullable: true })
  code: string | null = null;

  @TextColumn()
  name!: string;

  @TextColumn({ nullable: true })
  description: string | null = null;

  @ChoiceColumn(MEASURES)
  measure!: Measure;

  @ChoiceColumn(ACCUMULATIONS)
  accumulation!: Accumulation;

  @ChoiceColumn(DIRECTIONS)
  direction: Opt<Direction> = 'increase';

  @TextColumn({ nullable: true })
  unit: string | null = null;

  @FigureColumn({ nullable: true })
  baseline: number | null = null;

  @TextColumn({ nullable: true })
  baselineText: string | null = null;

  @DayColumn({ nullable: true })
  baselineDate: Day | null = null;

  @TextColumn({ nullable: true })
  meansOfVerification: string | null = null;

  @JsonColumn()
  tags: Opt<string[]> = [];

  @JsonColumn({ nullable: true })
  formula: Formula | null = null;

  @References(() => LibraryIndicator, { nullable: true, onDelete: 'unlink' })
  libraryIndicatorId: string | null = null;
}

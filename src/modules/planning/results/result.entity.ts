import type { Opt } from '@mikro-orm/core';
import { Entity } from '@mikro-orm/decorators/legacy';
import { FigureColumn, IntegerColumn, References, TextColumn } from '../../../platform/database/columns.js';
import { ImportableRow } from '../../../platform/database/stored.entity.js';
import { Logframe } from '../logframes/logframe.entity.js';

/** One node of a logframe's tree: an impact, an outcome or an output. */
@Entity({ tableName: 'results' })
export class Result extends ImportableRow {
  @References(() => Logframe)
  logframeId!: string;

  @References(() => Result, { nullable: true })
  parentId: string | null = null;

  @TextColumn()
  level!: string;

  /** Its place among its siblings, from 0. */
  @IntegerColumn()
  position: Opt<number> = 0;

  @TextColumn({ nullable: true })
  code: string | null = null;

  @TextColumn()
  name!: string;

  @TextColumn({ nullable: true })
  description: string | null = null;

  @FigureColumn()
  weight: Opt<number> = 1;
}

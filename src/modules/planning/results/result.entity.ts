import type { Opt } from '@mikro-orm/core';
import { Entity, Property } from '@mikro-orm/decorators/legacy';
import { FigureColumn, References } from '../../../platform/database/columns.js';
import { ImportableRow } from '../../../platform/database/stored.entity.js';
import { Logframe } from '../logframes/logframe.entity.js';

/** One node of a logframe's tree: an impact, an outcome or an output. */
@Entity({ tableName: 'results' })
export class Result extends ImportableRow {
  @References(() => Logframe)
  logframeId!: string;

  @References(() => Result, { nullable: true })
  parentId: string | null = null;

  @Property({ type: 'text' })
  level!: string;

  /** Its place among its siblings, from 0. */
  @Property({ type: 'integer' })
  position: Opt<number> = 0;

  @Property({ type: 'text', nullable: true })
  code: string | null = null;

  @Property({ type: 'text' })
  name!: string;

  @Property({ type: 'text', nullable: true })
  description: string | null = null;

  @FigureColumn()
  weight: Opt<number> = 1;
}

import type { Opt } from '@mikro-orm/core';
import { Entity, Index, Property } from '@mikro-orm/decorators/legacy';
import type { Day } from '../../../domain/days.js';
import { DEFAULT_LEVELS } from '../../../formats/plan.js';
import { DayColumn, FigureColumn, References } from '../../../platform/database/columns.js';
import { ImportableRow } from '../../../platform/database/stored.entity.js';
import { Organisation } from '../../workspace/organisations/organisation.entity.js';
import { Project } from '../../workspace/projects/project.entity.js';

export const DEFAULT_TOLERANCE = 15;

@Entity({ tableName: 'logframes' })
@Index({ properties: ['projectId'] })
export class Logframe extends ImportableRow {
  @References(() => Organisation)
  organisationId!: string;

  @References(() => Project)
  projectId!: string;

  @Property({ type: 'text' })
  name!: string;

  @Property({ type: 'text', nullable: true })
  description: string | null = null;

  @Property({ type: 'text' })
  currency!: string;

  /** The names of the levels of its results, highest first. */
  @Property({ type: 'json' })
  levels: Opt<string[]> = [...DEFAULT_LEVELS];

  @FigureColumn()
  tolerance: Opt<number> = DEFAULT_TOLERANCE;

  @DayColumn({ nullable: true })
  lockedThrough: Day | null = null;

  /** Only `Revisions` changes it. */
  @Property({ type: 'bigint', default: 0 })
  revision!: Opt<bigint>;

  @Property({ type: 'datetime', nullable: true })
  trashedAt: Date | null = null;

  @Property({ type: 'boolean' })
  inPortfolio: Opt<boolean> = true;
}

import type { Opt } from '@mikro-orm/core';
import { Entity, Index, Property } from '@mikro-orm/decorators/legacy';
import type { Day } from '../../../domain/days.js';
import { DEFAULT_LEVELS } from '../../../formats/plan.js';
import {
  DayColumn,
  FigureColumn,
  JsonColumn,
  MomentColumn,
  References,
  TextColumn,
} from '../../../platform/database/columns.js';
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

  @TextColumn()
  name!: string;

  @TextColumn({ nullable: true })
  description: string | null = null;

  @TextColumn()
  currency!: string;

  /** The names of the levels of its results, highest first. */
  @JsonColumn()
  levels: Opt<string[]> = [...DEFAULT_LEVELS];

  @FigureColumn()
  tolerance: Opt<number> = DEFAULT_TOLERANCE;

  @DayColumn({ nullable: true })
  lockedThrough: Day | null = null;

  /** Only `Revisions` changes it. */
  @Property({ type: 'bigint', default: 0 })
  revision!: Opt<bigint>;

  @MomentColumn({ nullable: true })
  trashedAt: Date | null = null;
}

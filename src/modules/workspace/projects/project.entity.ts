import type { Opt } from '@mikro-orm/core';
import { Entity, Property, Unique } from '@mikro-orm/decorators/legacy';
import type { Day } from '../../../domain/days.js';
import { DayColumn, References } from '../../../platform/database/columns.js';
import { ImportableRow } from '../../../platform/database/stored.entity.js';
import { Organisation } from '../organisations/organisation.entity.js';
import { Program } from './programs/program.entity.js';

@Entity({ tableName: 'projects' })
@Unique({ properties: ['organisationId', 'iatiIdentifier'], where: 'trashed_at is null' })
export class Project extends ImportableRow {
  @References(() => Organisation)
  organisationId!: string;

  @References(() => Program, { nullable: true, onDelete: 'unlink' })
  programId: string | null = null;

  @Property({ type: 'text' })
  name!: string;

  @Property({ type: 'text', nullable: true })
  description: string | null = null;

  @Property({ type: 'text', nullable: true })
  iatiIdentifier: string | null = null;

  @DayColumn({ nullable: true })
  start: Day | null = null;

  @DayColumn({ nullable: true })
  end: Day | null = null;

  @Property({ type: 'boolean' })
  private: Opt<boolean> = false;

  @Property({ type: 'datetime', nullable: true })
  trashedAt: Date | null = null;
}

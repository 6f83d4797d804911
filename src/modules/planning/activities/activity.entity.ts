import type { Opt } from '@mikro-orm/core';
import { Entity, Property } from '@mikro-orm/decorators/legacy';
import type { Day } from '../../../domain/days.js';
import { DayColumn, References } from '../../../platform/database/columns.js';
import { ImportableRow } from '../../../platform/database/stored.entity.js';
import { User } from '../../identity/auth/users/user.entity.js';
import { Logframe } from '../logframes/logframe.entity.js';
import { Result } from '../results/result.entity.js';

export const RESOURCE_KINDS = ['person', 'equipment', 'partner'] as const;

export interface Deliverable {
  name: string;
  done: boolean;
}

export interface AssignedResource {
  kind: (typeof RESOURCE_KINDS)[number];
  name: string;
  days: number | null;
}

/** A piece of work that is to bring about a result. */
@Entity({ tableName: 'activities' })
export class Activity extends ImportableRow {
  @References(() => Logframe)
  logframeId!: string;

  @References(() => Result)
  resultId!: string;

  @Property({ type: 'text', nullable: true })
  code: string | null = null;

  @Property({ type: 'text' })
  name!: string;

  @Property({ type: 'text', nullable: true })
  description: string | null = null;

  @DayColumn({ nullable: true })
  start: Day | null = null;

  @DayColumn({ nullable: true })
  end: Day | null = null;

  @References(() => User, { nullable: true, onDelete: 'unlink' })
  leadId: string | null = null;

  @Property({ type: 'json' })
  deliverables: Opt<Deliverable[]> = [];

  @Property({ type: 'json' })
  resources: Opt<AssignedResource[]> = [];
}

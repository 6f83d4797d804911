import type { Opt } from '@mikro-orm/core';
import { Entity, Property, Unique } from '@mikro-orm/decorators/legacy';
import type { Day } from '../../../domain/days.js';
import { DayColumn, References } from '../../../platform/database/columns.js';
import { Incidental } from '../../../platform/database/dependents.js';
import { EditableRow } from '../../../platform/database/stored.entity.js';
import { Concealed } from '../../identity/audit/audit-rules.js';
import { Logframe } from '../../planning/logframes/logframe.entity.js';

/** Opens the report page of one logframe to whoever has the link. */
@Entity({ tableName: 'share_links' })
@Unique({ properties: ['tokenHash'] })
@Incidental()
export class ShareLink extends EditableRow {
  @References(() => Logframe)
  logframeId!: string;

  @Property({ type: 'text', nullable: true })
  name: string | null = null;

  @Property({ type: 'boolean' })
  includeBudget: Opt<boolean> = true;

  @DayColumn({ nullable: true })
  asOf: Day | null = null;

  @Property({ type: 'datetime', nullable: true })
  expiresAt: Date | null = null;

  /** When its maker was found to have lost access. Nothing clears it. */
  @Property({ type: 'datetime', nullable: true })
  endedAt: Date | null = null;

  @Concealed()
  @Property({ type: 'text' })
  tokenHash!: string;

  @Property({ type: 'uuid' })
  createdBy!: string;
}

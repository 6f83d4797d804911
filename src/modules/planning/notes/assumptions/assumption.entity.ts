import { Entity, Enum, Property } from '@mikro-orm/decorators/legacy';
import { References } from '../../../../platform/database/columns.js';
import { ImportableRow } from '../../../../platform/database/stored.entity.js';
import { Logframe } from '../../logframes/logframe.entity.js';
import { Result } from '../../results/result.entity.js';

export const RISKS = ['low', 'medium', 'high'] as const;

export type Risk = (typeof RISKS)[number];

/** Something outside the project's control that must hold for a result to follow. */
@Entity({ tableName: 'assumptions' })
export class Assumption extends ImportableRow {
  @References(() => Logframe)
  logframeId!: string;

  @References(() => Result)
  resultId!: string;

  @Property({ type: 'text' })
  description!: string;

  @Enum({ items: RISKS, nullable: true })
  risk: Risk | null = null;

  @Property({ type: 'text', nullable: true })
  mitigation: string | null = null;
}

import { Entity } from '@mikro-orm/decorators/legacy';
import { ChoiceColumn, References, TextColumn } from '../../../../platform/database/columns.js';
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

  @TextColumn()
  description!: string;

  @ChoiceColumn(RISKS, { nullable: true })
  risk: Risk | null = null;

  @TextColumn({ nullable: true })
  mitigation: string | null = null;
}

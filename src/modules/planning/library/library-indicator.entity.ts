import { Entity } from '@mikro-orm/decorators/legacy';
import {
  type Accumulation,
  ACCUMULATIONS,
  type Direction,
  DIRECTIONS,
  type Measure,
  MEASURES,
} from '../../../domain/indicator-kind.js';
import { ChoiceColumn, References, TextColumn } from '../../../platform/database/columns.js';
import { EditableRow } from '../../../platform/database/stored.entity.js';
import { Organisation } from '../../workspace/organisations/organisation.entity.js';

/** An organisation's standard definition of an indicator. Projects link theirs to it, and the portfolio adds them up. */
@Entity({ tableName: 'library_indicators' })
export class LibraryIndicator extends EditableRow {
  @References(() => Organisation)
  organisationId!: string;

  @TextColumn({ nullable: true })
  code: string | null = null;

  @TextColumn()
  name!: string;

  @TextColumn({ nullable: true })
  definition: string | null = null;

  @ChoiceColumn(MEASURES)
  measure!: Measure;

  @ChoiceColumn(ACCUMULATIONS)
  accumulation!: Accumulation;

  @ChoiceColumn(DIRECTIONS)
  direction!: Direction;

  @TextColumn({ nullable: true })
  unit: string | null = null;
}

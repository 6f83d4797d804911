import { Entity, Enum, Property } from '@mikro-orm/decorators/legacy';
import {
  type Accumulation,
  ACCUMULATIONS,
  type Direction,
  DIRECTIONS,
  type Measure,
  MEASURES,
} from '../../../domain/indicator-kind.js';
import { FigureColumn, References } from '../../../platform/database/columns.js';
import { EditableRow } from '../../../platform/database/stored.entity.js';
import { Organisation } from '../../workspace/organisations/organisation.entity.js';

/** An organisation's standard definition of an indicator. Projects link theirs to it, and the portfolio adds them up. */
@Entity({ tableName: 'library_indicators' })
export class LibraryIndicator extends EditableRow {
  @References(() => Organisation)
  organisationId!: string;

  @Property({ type: 'text', nullable: true })
  code: string | null = null;

  @Property({ type: 'text' })
  name!: string;

  @Property({ type: 'text', nullable: true })
  definition: string | null = null;

  @Enum({ items: MEASURES })
  measure!: Measure;

  @Enum({ items: ACCUMULATIONS })
  accumulation!: Accumulation;

  @Enum({ items: DIRECTIONS })
  direction!: Direction;

  @Property({ type: 'text', nullable: true })
  unit: string | null = null;

  @FigureColumn({ nullable: true })
  per: number | null = null;
}

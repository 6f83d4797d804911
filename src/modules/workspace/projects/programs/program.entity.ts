import { Entity, Property } from '@mikro-orm/decorators/legacy';
import { References } from '../../../../platform/database/columns.js';
import { EditableRow } from '../../../../platform/database/stored.entity.js';
import { Organisation } from '../../organisations/organisation.entity.js';

@Entity({ tableName: 'programs' })
export class Program extends EditableRow {
  @References(() => Organisation)
  organisationId!: string;

  @Property({ type: 'text' })
  name!: string;

  @Property({ type: 'text', nullable: true })
  description: string | null = null;
}

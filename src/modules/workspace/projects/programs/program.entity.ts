import { Entity } from '@mikro-orm/decorators/legacy';
import { References, TextColumn } from '../../../../platform/database/columns.js';
import { EditableRow } from '../../../../platform/database/stored.entity.js';
import { Organisation } from '../../organisations/organisation.entity.js';

@Entity({ tableName: 'programs' })
export class Program extends EditableRow {
  @References(() => Organisation)
  organisationId!: string;

  @TextColumn()
  name!: string;

  @TextColumn({ nullable: true })
  description: string | null = null;
}

import { Entity } from '@mikro-orm/decorators/legacy';
import { JsonColumn, References, TextColumn } from '../../../../platform/database/columns.js';
import { EditableRow } from '../../../../platform/database/stored.entity.js';
import { Organisation } from '../organisation.entity.js';

/** Entries refer to a category by its id, so renaming one touches no figure. */
export interface Category {
  id: string;
  name: string;
}

/** A way to break figures down, such as Sex or Age. */
@Entity({ tableName: 'dimensions' })
export class Dimension extends EditableRow {
  @References(() => Organisation)
  organisationId!: string;

  @TextColumn()
  name!: string;

  @JsonColumn()
  categories!: Category[];
}

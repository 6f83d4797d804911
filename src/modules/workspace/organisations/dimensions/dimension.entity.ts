import type { Opt } from '@mikro-orm/core';
import { Entity, Property } from '@mikro-orm/decorators/legacy';
import { References } from '../../../../platform/database/columns.js';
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

  @Property({ type: 'text' })
  name!: string;

  @Property({ type: 'json' })
  categories!: Category[];

  /** One person may be in several of its categories. */
  @Property({ type: 'boolean' })
  overlapping: Opt<boolean> = false;
}

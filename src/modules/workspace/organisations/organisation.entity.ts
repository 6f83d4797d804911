import type { Opt } from '@mikro-orm/core';
import { Entity, Property } from '@mikro-orm/decorators/legacy';
import { EditableRow } from '../../../platform/database/stored.entity.js';

@Entity({ tableName: 'organisations' })
export class Organisation extends EditableRow {
  @Property({ type: 'text' })
  name!: string;

  @Property({ type: 'text', nullable: true })
  description: string | null = null;

  @Property({ type: 'text', nullable: true })
  iatiIdentifier: string | null = null;

  @Property({ type: 'text' })
  iatiType: Opt<string> = '90';
}

import type { Opt } from '@mikro-orm/core';
import { Entity } from '@mikro-orm/decorators/legacy';
import { TextColumn } from '../../../platform/database/columns.js';
import { EditableRow } from '../../../platform/database/stored.entity.js';

@Entity({ tableName: 'organisations' })
export class Organisation extends EditableRow {
  @TextColumn()
  name!: string;

  @TextColumn({ nullable: true })
  description: string | null = null;

  @TextColumn({ nullable: true })
  iatiIdentifier: string | null = null;

  @TextColumn()
  iatiType: Opt<string> = '90';
}

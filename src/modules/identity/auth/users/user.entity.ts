import type { Opt } from '@mikro-orm/core';
import { Entity, Unique } from '@mikro-orm/decorators/legacy';
import { FlagColumn, MomentColumn, TextColumn } from '../../../../platform/database/columns.js';
import { EditableRow } from '../../../../platform/database/stored.entity.js';
import { Concealed } from '../../audit/audit-rules.js';

/** The row stays when an account is closed, emptied of personal data, so that entries keep their author's id. */
@Entity({ tableName: 'users' })
@Unique({ properties: ['email'] })
export class User extends EditableRow {
  /** In lower case. Null once the account is closed. */
  @Concealed()
  @TextColumn({ nullable: true })
  email!: string | null;

  @Concealed()
  @TextColumn()
  name!: string;

  /** Null for an account that signs in only through single sign-on. */
  @Concealed()
  @TextColumn({ nullable: true })
  passwordHash: string | null = null;

  @FlagColumn()
  mailNotifications: Opt<boolean> = true;

  @MomentColumn({ nullable: true })
  deactivatedAt: Date | null = null;
}

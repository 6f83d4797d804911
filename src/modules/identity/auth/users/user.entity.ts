import type { Opt } from '@mikro-orm/core';
import { Entity, Property, Unique } from '@mikro-orm/decorators/legacy';
import { EditableRow } from '../../../../platform/database/stored.entity.js';
import { Concealed } from '../../audit/audit-rules.js';

/** The row stays when an account is closed, emptied of personal data, so that entries keep their author's id. */
@Entity({ tableName: 'users' })
@Unique({ properties: ['email'] })
export class User extends EditableRow {
  /** In lower case. Null once the account is closed. */
  @Concealed()
  @Property({ type: 'text', nullable: true })
  email!: string | null;

  @Concealed()
  @Property({ type: 'text' })
  name!: string;

  /** Null for an account that signs in only through single sign-on. */
  @Concealed()
  @Property({ type: 'text', nullable: true })
  passwordHash: string | null = null;

  @Property({ type: 'boolean' })
  mailNotifications: Opt<boolean> = true;

  @Property({ type: 'datetime', nullable: true })
  deactivatedAt: Date | null = null;
}

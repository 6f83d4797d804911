import { Check, Entity } from '@mikro-orm/decorators/legacy';
import { IntegerColumn, References, TextColumn, UuidColumn } from '../../../platform/database/columns.js';
import { Incidental } from '../../../platform/database/dependents.js';
import { FilePiece } from '../../../platform/database/file-pieces.js';
import { EditableRow } from '../../../platform/database/stored.entity.js';
import { NotAudited } from '../../identity/audit/audit-rules.js';
import { Expense } from '../../planning/budgets/expenses/expense.entity.js';
import { Logframe } from '../../planning/logframes/logframe.entity.js';
import { Entry } from '../entries/entry.entity.js';

/** A link or a file that backs up one entry or one expense. */
@Entity({ tableName: 'evidence' })
@Check({ name: 'evidence_has_one_subject', expression: '(entry_id is null) <> (expense_id is null)' })
export class Evidence extends EditableRow {
  @References(() => Logframe)
  logframeId!: string;

  @References(() => Entry, { nullable: true })
  entryId: string | null = null;

  @References(() => Expense, { nullable: true })
  expenseId: string | null = null;

  @TextColumn()
  name!: string;

  @TextColumn({ nullable: true })
  url: string | null = null;

  @TextColumn({ nullable: true })
  mediaType: string | null = null;

  @TextColumn({ nullable: true })
  extension: string | null = null;

  @IntegerColumn({ nullable: true })
  size: number | null = null;

  @UuidColumn()
  createdBy!: string;
}

/** In a table of its own, so that no list ever loads a file. */
@Entity({ tableName: 'evidence_files' })
@NotAudited()
@Incidental()
export class EvidenceFile extends FilePiece {
  @References(() => Logframe)
  logframeId!: string;

  @References(() => Evidence)
  ownerId!: string;
}

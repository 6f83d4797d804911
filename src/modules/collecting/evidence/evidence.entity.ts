import { Check, Entity, Property } from '@mikro-orm/decorators/legacy';
import { References } from '../../../platform/database/columns.js';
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

  @Property({ type: 'text' })
  name!: string;

  @Property({ type: 'text', nullable: true })
  url: string | null = null;

  @Property({ type: 'text', nullable: true })
  mediaType: string | null = null;

  @Property({ type: 'text', nullable: true })
  extension: string | null = null;

  @Property({ type: 'integer', nullable: true })
  size: number | null = null;

  @Property({ type: 'uuid' })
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

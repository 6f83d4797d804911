import { Entity, Index, Property } from '@mikro-orm/decorators/legacy';
import { MoneyColumn, References } from '../../../../platform/database/columns.js';
import { Lockable } from '../../logframes/lockable.js';
import { ReviewedRow } from '../../logframes/review/reviewed.entity.js';
import { BudgetLine } from '../lines/budget-line.entity.js';

/** Money spent, or with a negative amount refunded. */
@Entity({ tableName: 'expenses' })
@Index({ properties: ['logframeId'], name: 'expenses_awaiting_review_index', where: `status = 'submitted'` })
@Lockable('date', 'An expense dated')
export class Expense extends ReviewedRow {
  @References(() => BudgetLine, { nullable: true, onDelete: 'unlink' })
  budgetLineId: string | null = null;

  @MoneyColumn()
  amount!: string;

  @Property({ type: 'text' })
  currency!: string;

  @MoneyColumn({ nullable: true })
  exchangeRate: string | null = null;

  /** In the logframe's currency, rounded once. Null for an imported one that has no rate. */
  @MoneyColumn({ nullable: true })
  convertedAmount!: string | null;

  @Property({ type: 'text', nullable: true })
  reference: string | null = null;

  @Property({ type: 'text', nullable: true })
  description: string | null = null;
}

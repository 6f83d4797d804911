import type { Day } from '../../../../domain/days.js';
import { TITLE_MAX } from '../../../../domain/limits.js';
import { PatchType, StoredType } from '../../../../platform/http/dto.js';
import { CalendarDay, Id, PlainText } from '../../../../platform/http/fields.js';
import { SortableBy } from '../../../../platform/http/paging.js';
import { Currency } from '../../logframes/logframe.dto.js';
import { Money } from '../money-fields.js';

export class CreateBudgetLineDto {
  @PlainText({ max: TITLE_MAX, example: 'Drilling contract' })
  name!: string;

  @Money({ example: '48000.00' })
  amount!: string;

  @Currency({
    optional: true,
    description:
      'Leave it out, or give that of the logframe. An imported line may have another, and is then left out ' +
      'of the totals.',
  })
  currency?: string;

  @Id({ clearable: true })
  activityId?: string | null;

  @PlainText({
    clearable: true,
    min: 1,
    example: 'Works',
    description: 'The kind of cost, in your own words. The budget has a subtotal for each.',
  })
  category?: string | null;

  @CalendarDay({ clearable: true, example: '2026-01-01' })
  start?: Day | null;

  @CalendarDay({ clearable: true, example: '2026-12-31' })
  end?: Day | null;
}

export class UpdateBudgetLineDto extends PatchType(CreateBudgetLineDto) {}

export class BudgetLineDto extends StoredType(CreateBudgetLineDto) {}

export class BudgetLinesQuery extends SortableBy('createdAt', 'name', 'amount', 'category', 'start') {
  @Id({ optional: true })
  activityId?: string;
}

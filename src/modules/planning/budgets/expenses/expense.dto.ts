import { IntersectionType } from '@nestjs/swagger';
import type { Day } from '../../../../domain/days.js';
import { PatchType, StoredType } from '../../../../platform/http/dto.js';
import { CalendarDay, Flag, Id, PlainText, RichText } from '../../../../platform/http/fields.js';
import { SortableBy } from '../../../../platform/http/paging.js';
import { exampleId } from '../../../../platform/openapi/default-examples.js';
import { Currency } from '../../logframes/logframe.dto.js';
import { ReviewedFilters, ReviewStateDto } from '../../logframes/review/review.dto.js';
import { ExchangeRate, Money } from '../money-fields.js';

export class CreateExpenseDto {
  @CalendarDay({ example: '2026-03-20' })
  date!: Day;

  @Money({ description: 'Negative for a refund.' })
  amount!: string;

  @Id({
    clearable: true,
    example: exampleId('budgetLine'),
    description: 'Without one, the expense counts under "Unassigned".',
  })
  budgetLineId?: string | null;

  @Currency({ optional: true, description: 'The currency that it was paid in. By default that of the logframe.' })
  currency?: string;

  @ExchangeRate({
    clearable: true,
    example: null,
    description: 'What one unit of `currency` is worth in that of the logframe. Required if they differ.',
  })
  exchangeRate?: string | null;

  @PlainText({ clearable: true, example: 'INV-0042', description: 'Such as the number of the invoice.' })
  reference?: string | null;

  @RichText({ clearable: true, example: '<p>Advance to the drilling contractor.</p>' })
  description?: string | null;
}

export class UpdateExpenseDto extends PatchType(CreateExpenseDto) {}

export class ExpenseDto extends IntersectionType(StoredType(CreateExpenseDto), ReviewStateDto) {
  @Money({
    nullable: true,
    description:
      'In the currency of the logframe. Null for an imported expense with no rate, which is left out of the totals.',
  })
  convertedAmount!: string | null;
}

export class ExpensesQuery extends IntersectionType(
  SortableBy('date', 'createdAt', 'convertedAmount'),
  ReviewedFilters,
) {
  @Id({ optional: true })
  budgetLineId?: string;

  @Flag({ optional: true, fromText: true, description: 'With `false`, those that lack an exchange rate.' })
  converted?: boolean;
}

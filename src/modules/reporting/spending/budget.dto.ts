import { ApiProperty } from '@nestjs/swagger';
import { type Spending, SPENDING_FLAGS } from '../../../domain/arithmetic/spending.js';
import type { Day } from '../../../domain/days.js';
import { TITLE_MAX } from '../../../domain/limits.js';
import { CalendarDay, Computed, Id, ListOf, Nested, PlainText } from '../../../platform/http/fields.js';
import { Money } from '../../planning/budgets/money-fields.js';

export class AmountsDto {
  @Money({ example: '48000.00', description: 'The whole budget, whatever `asOf` is.' })
  planned!: string;

  @Money({ example: '12500.00', description: 'Approved expenses dated up to `asOf`, less refunds.' })
  spent!: string;

  @Money({ example: '35500.00', description: '`planned` less `spent`.' })
  remaining!: string;

  @Computed({ example: 26.04, description: '`spent` as a percentage of `planned`.' })
  percentSpent!: number | null;
}

export class SpendingDto extends AmountsDto {
  @Computed({
    example: 28.77,
    description:
      "How much of the budget's time has passed, from the start of its first line to the end of its last. A " +
      'line with no dates takes those of its activity, or else of the project.',
  })
  percentElapsed!: number | null;

  @ApiProperty({
    enum: SPENDING_FLAGS,
    isArray: true,
    example: [],
    description:
      "`overspent`: `spent` is above `planned`. `ahead_of_results`: a result's money is going faster than " +
      'its work.',
  })
  flags!: Spending['flags'];
}

export class SubtotalDto extends SpendingDto {
  @PlainText({ max: TITLE_MAX, example: 'Works', description: 'The last row is "Unassigned", and its id is null.' })
  name!: string;
}

export class ResultSpendingDto extends SubtotalDto {
  @ApiProperty({ example: 'Households drink safe water' })
  declare name: string;

  @Id({ nullable: true })
  resultId!: string | null;

  @Computed({
    example: 80,
    description: 'The `score` of the result in the progress or, if it has none, its `contribution`.',
  })
  score!: number | null;

  @Nested(SpendingDto, {
    description: 'Together with the results under it. The other amounts are for its own activities alone.',
  })
  withChildren!: SpendingDto;
}

class ActivitySpendingDto extends SubtotalDto {
  @ApiProperty({ example: 'Drill ten boreholes' })
  declare name: string;

  @Id({ nullable: true })
  activityId!: string | null;
}

class CategorySpendingDto extends SubtotalDto {
  @PlainText({ nullable: true, example: 'Works' })
  category!: string | null;
}

class LineSpendingDto extends SubtotalDto {
  @ApiProperty({ example: 'Drilling contract' })
  declare name: string;

  @Id({ nullable: true })
  budgetLineId!: string | null;
}

export class CurrencyAmountsDto extends AmountsDto {
  @PlainText({ example: 'EUR' })
  currency!: string;
}

export class BudgetDto extends SpendingDto {
  @CalendarDay({ example: '2026-04-15' })
  asOf!: Day;

  @PlainText({ example: 'EUR' })
  currency!: string;

  @ListOf(ResultSpendingDto)
  byResult!: ResultSpendingDto[];

  @ListOf(ActivitySpendingDto)
  byActivity!: ActivitySpendingDto[];

  @ListOf(CategorySpendingDto)
  byCategory!: CategorySpendingDto[];

  @ListOf(LineSpendingDto)
  byLine!: LineSpendingDto[];

  @ListOf(CurrencyAmountsDto, {
    example: [],
    description: 'Imported amounts in other currencies that have no rate. They are in no total.',
  })
  unconverted!: CurrencyAmountsDto[];
}

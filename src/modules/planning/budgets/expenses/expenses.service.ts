import { Injectable } from '@nestjs/common';
import { between, isSet, omitUndefined } from '../../../../platform/database/conditions.js';
import { Rows } from '../../../../platform/database/rows.js';
import type { Page } from '../../../../platform/http/paging.js';
import type { LogframeScope } from '../../../identity/access/scope.js';
import { Logframe } from '../../logframes/logframe.entity.js';
import type { ApproveAllDto, ReturnAllDto, ReviewOutcomeDto } from '../../logframes/review/review.dto.js';
import { Reviews } from '../../logframes/review/reviews.js';
import { BudgetLine } from '../lines/budget-line.entity.js';
import { convert } from './conversion.js';
import type { CreateExpenseDto, ExpensesQuery, UpdateExpenseDto } from './expense.dto.js';
import { Expense } from './expense.entity.js';

@Injectable()
export class ExpensesService {
  constructor(
    private readonly rows: Rows,
    private readonly reviews: Reviews,
  ) {}

  async list({ logframeId }: LogframeScope, query: ExpensesQuery): Promise<Page<Expense>> {
    const { budgetLineId, status, from, to, converted } = query;
    await this.rows.checkExists(BudgetLine, { logframeId }, budgetLineId);
    const filters = omitUndefined({ budgetLineId, status, date: between(from, to), convertedAmount: isSet(converted) });
    return this.rows.page(Expense, { logframeId, ...filters }, query, ['reference', 'description']);
  }

  get({ logframeId }: LogframeScope, id: string): Promise<Expense> {
    return this.rows.get(Expense, { logframeId, id });
  }

  async create(scope: LogframeScope, body: CreateExpenseDto): Promise<Expense> {
    await this.rows.checkExists(BudgetLine, { logframeId: scope.logframeId }, body.budgetLineId);
    const expense = Object.assign(new Expense(), body, convert(body, await this.currencyOf(scope)));
    await this.reviews.record(scope, [expense]);
    return expense;
  }

  async update(scope: LogframeScope, id: string, body: UpdateExpenseDto): Promise<Expense> {
    const expense = await this.reviews.getForChange(scope, Expense, id);
    await this.rows.checkExists(BudgetLine, { logframeId: scope.logframeId }, body.budgetLineId);
    const { amount = expense.amount, currency = expense.currency } = body;
    // A rate is for one currency, and is not carried over to another.
    const { exchangeRate = currency === expense.currency ? expense.exchangeRate : null } = body;
    const isSameMoney =
      amount === expense.amount && currency === expense.currency && exchangeRate === expense.exchangeRate;
    const money = isSameMoney ? {} : convert({ amount, currency, exchangeRate }, await this.currencyOf(scope));
    return this.reviews.edit(scope, expense, { ...body, ...money });
  }

  remove(scope: LogframeScope, id: string, confirm: boolean): Promise<void> {
    return this.reviews.remove(scope, Expense, id, confirm);
  }

  review(scope: LogframeScope, id: string, returnReason?: string): Promise<Expense> {
    return this.reviews.decide(scope, Expense, id, returnReason);
  }

  reviewAll(scope: LogframeScope, decision: ApproveAllDto | ReturnAllDto): Promise<ReviewOutcomeDto> {
    return this.reviews.decideAll(scope, Expense, decision);
  }

  private async currencyOf({ logframeId }: LogframeScope): Promise<string> {
    return (await this.rows.get(Logframe, { id: logframeId })).currency;
  }
}

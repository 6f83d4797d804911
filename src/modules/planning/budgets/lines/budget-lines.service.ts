import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { omitUndefined } from '../../../../platform/database/conditions.js';
import { Dependents } from '../../../../platform/database/dependents.js';
import { Rows } from '../../../../platform/database/rows.js';
import { On } from '../../../../platform/events/events.js';
import type { Page } from '../../../../platform/http/paging.js';
import { invalid, Problem } from '../../../../platform/http/problem.js';
import { checkDayOrder } from '../../../../platform/http/ranges.js';
import type { LogframeScope } from '../../../identity/access/scope.js';
import { Activity } from '../../activities/activity.entity.js';
import { Logframe } from '../../logframes/logframe.entity.js';
import { LogframeChanging } from '../../logframes/logframe.events.js';
import { Expense } from '../expenses/expense.entity.js';
import { exactAmount } from '../money-fields.js';
import type { BudgetLinesQuery, CreateBudgetLineDto, UpdateBudgetLineDto } from './budget-line.dto.js';
import { BudgetLine } from './budget-line.entity.js';

@Injectable()
export class BudgetLinesService {
  constructor(
    private readonly em: EntityManager,
    private readonly rows: Rows,
    private readonly dependents: Dependents,
  ) {}

  async list({ logframeId }: LogframeScope, query: BudgetLinesQuery): Promise<Page<BudgetLine>> {
    const { activityId } = query;
    await this.rows.checkExists(Activity, { logframeId }, activityId);
    return this.rows.page(BudgetLine, { logframeId, ...omitUndefined({ activityId }) }, query, ['name', 'category']);
  }

  get({ logframeId }: LogframeScope, id: string): Promise<BudgetLine> {
    return this.rows.get(BudgetLine, { logframeId, id });
  }

  async create({ logframeId }: LogframeScope, body: CreateBudgetLineDto): Promise<BudgetLine> {
    return this.rows.save(
      this.em.create(BudgetLine, { ...body, ...(await this.checkedMoney(logframeId, body)), logframeId }),
    );
  }

  async update({ logframeId }: LogframeScope, id: string, body: UpdateBudgetLineDto): Promise<BudgetLine> {
    const line = await this.rows.getForChange(BudgetLine, { logframeId, id });
    return this.rows.save(line, { ...body, ...(await this.checkedMoney(logframeId, { ...line, ...body }, line)) });
  }

  /** Its expenses stay, unassigned. */
  async remove({ logframeId }: LogframeScope, id: string, confirm: boolean): Promise<void> {
    const line = await this.rows.getForChange(BudgetLine, { logframeId, id });
    await this.dependents.confirmDeletion(BudgetLine, id, confirm);
    await this.em.remove(line).flush();
  }

  /** Amounts are in the logframe's currency, and would silently change their worth with it. */
  @On(LogframeChanging)
  async holdCurrency({ logframe: { id: logframeId, currency }, changes }: LogframeChanging): Promise<void> {
    if ((changes.currency ?? currency) !== currency && (await holdsMoney(this.em, logframeId, currency))) {
      throw new Problem(
        'conflict',
        `The logframe has budget lines or expenses in ${currency}, so its currency cannot change.`,
      );
    }
  }

  private async checkedMoney(
    logframeId: string,
    line: CreateBudgetLineDto,
    stored?: BudgetLine,
  ): Promise<Pick<BudgetLine, 'amount' | 'currency'>> {
    await this.rows.checkExists(Activity, { logframeId }, line.activityId);
    checkDayOrder(line);
    const logframe = await this.rows.get(Logframe, { id: logframeId });
    const { currency = logframe.currency } = line;
    if (currency !== logframe.currency && currency !== stored?.currency)
      throw invalid('currency', `must be ${logframe.currency}, like the logframe`);
    const amount = exactAmount(line.amount, currency);
    if (amount.startsWith('-') && amount !== stored?.amount) throw invalid('amount', 'must not be negative');
    return { amount, currency };
  }
}

export async function holdsMoney(em: EntityManager, logframeId: string, currency: string): Promise<boolean> {
  return (await em.count(BudgetLine, { logframeId, currency })) + (await em.count(Expense, { logframeId })) > 0;
}

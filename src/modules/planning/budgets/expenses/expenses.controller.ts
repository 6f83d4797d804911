import { Body, Controller, Delete, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { ConfirmQuery } from '../../../../platform/http/dto.js';
import { type Page, PageOf } from '../../../../platform/http/paging.js';
import { Responds } from '../../../../platform/http/responses.js';
import { ApiTag } from '../../../../platform/openapi/api-tag.decorator.js';
import { Explained } from '../../../../platform/openapi/explained.decorator.js';
import { Allow } from '../../../identity/access/allow.decorator.js';
import { type LogframeScope, Scope } from '../../../identity/access/scope.js';
import { ApproveAllDto, ReturnAllDto, ReturnDto, ReviewOutcomeDto } from '../../logframes/review/review.dto.js';
import { CreateExpenseDto, ExpenseDto, ExpensesQuery, UpdateExpenseDto } from './expense.dto.js';
import { EXPENSES_DOCS } from './expenses.docs.js';
import { ExpensesService } from './expenses.service.js';

@ApiTag('Expenses', 'Payments and refunds, usually against a budget line. They count as spent once they are approved.')
@Explained(EXPENSES_DOCS)
@Controller('api/v1/logframes/:logframeId/expenses')
export class ExpensesController {
  constructor(private readonly expenses: ExpensesService) {}

  @Get()
  @Allow('read')
  @Responds(200, 'List the expenses of a logframe', PageOf(ExpenseDto))
  list(@Scope() scope: LogframeScope, @Query() query: ExpensesQuery): Promise<Page<ExpenseDto>> {
    return this.expenses.list(scope, query);
  }

  @Post()
  @Allow('enter')
  @Responds(201, 'Record an expense or a refund', ExpenseDto)
  create(@Scope() scope: LogframeScope, @Body() body: CreateExpenseDto): Promise<ExpenseDto> {
    return this.expenses.create(scope, body);
  }

  @Get(':id')
  @Allow('read')
  @Responds(200, 'Read an expense', ExpenseDto)
  get(@Scope() scope: LogframeScope, @Param('id') id: string): Promise<ExpenseDto> {
    return this.expenses.get(scope, id);
  }

  @Patch(':id')
  @Allow('enter')
  @Responds(200, 'Change an expense', ExpenseDto)
  update(@Scope() scope: LogframeScope, @Param('id') id: string, @Body() body: UpdateExpenseDto): Promise<ExpenseDto> {
    return this.expenses.update(scope, id, body);
  }

  @Delete(':id')
  @Allow('enter')
  @Responds(204, 'Delete an expense')
  remove(@Scope() scope: LogframeScope, @Param('id') id: string, @Query() { confirm }: ConfirmQuery): Promise<void> {
    return this.expenses.remove(scope, id, confirm);
  }

  @Post(':id/approve')
  @Allow('approve')
  @Responds(200, 'Approve an expense, so that it counts', ExpenseDto)
  approve(@Scope() scope: LogframeScope, @Param('id') id: string): Promise<ExpenseDto> {
    return this.expenses.review(scope, id);
  }

  @Post(':id/return')
  @Allow('approve')
  @Responds(200, 'Return an expense to its author, with a reason', ExpenseDto)
  return(@Scope() scope: LogframeScope, @Param('id') id: string, @Body() { reason }: ReturnDto): Promise<ExpenseDto> {
    return this.expenses.review(scope, id, reason);
  }

  @Post('approve')
  @Allow('approve')
  @Responds(200, 'Approve many expenses, all or none', ReviewOutcomeDto)
  approveAll(@Scope() scope: LogframeScope, @Body() body: ApproveAllDto): Promise<ReviewOutcomeDto> {
    return this.expenses.reviewAll(scope, body);
  }

  @Post('return')
  @Allow('approve')
  @Responds(200, 'Return many expenses, all or none', ReviewOutcomeDto)
  returnAll(@Scope() scope: LogframeScope, @Body() body: ReturnAllDto): Promise<ReviewOutcomeDto> {
    return this.expenses.reviewAll(scope, body);
  }
}

import { Body, Controller, Delete, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { ConfirmQuery } from '../../../../platform/http/dto.js';
import { type Page, PageOf } from '../../../../platform/http/paging.js';
import { Responds } from '../../../../platform/http/responses.js';
import { ApiTag } from '../../../../platform/openapi/api-tag.decorator.js';
import { Explained } from '../../../../platform/openapi/explained.decorator.js';
import { Allow } from '../../../identity/access/allow.decorator.js';
import { type LogframeScope, Scope } from '../../../identity/access/scope.js';
import { BudgetLineDto, BudgetLinesQuery, CreateBudgetLineDto, UpdateBudgetLineDto } from './budget-line.dto.js';
import { BUDGET_LINES_DOCS } from './budget-lines.docs.js';
import { BudgetLinesService } from './budget-lines.service.js';

@ApiTag('Budget lines', "The budget: amounts planned for one purpose each, in the logframe's currency.")
@Explained(BUDGET_LINES_DOCS)
@Controller('api/v1/logframes/:logframeId/budget-lines')
export class BudgetLinesController {
  constructor(private readonly budgetLines: BudgetLinesService) {}

  @Get()
  @Allow('read')
  @Responds(200, 'List the budget lines of a logframe', PageOf(BudgetLineDto))
  list(@Scope() scope: LogframeScope, @Query() query: BudgetLinesQuery): Promise<Page<BudgetLineDto>> {
    return this.budgetLines.list(scope, query);
  }

  @Post()
  @Allow('design')
  @Responds(201, 'Create a budget line', BudgetLineDto)
  create(@Scope() scope: LogframeScope, @Body() body: CreateBudgetLineDto): Promise<BudgetLineDto> {
    return this.budgetLines.create(scope, body);
  }

  @Get(':id')
  @Allow('read')
  @Responds(200, 'Read a budget line', BudgetLineDto)
  get(@Scope() scope: LogframeScope, @Param('id') id: string): Promise<BudgetLineDto> {
    return this.budgetLines.get(scope, id);
  }

  @Patch(':id')
  @Allow('design')
  @Responds(200, 'Change a budget line', BudgetLineDto)
  update(
    @Scope() scope: LogframeScope,
    @Param('id') id: string,
    @Body() body: UpdateBudgetLineDto,
  ): Promise<BudgetLineDto> {
    return this.budgetLines.update(scope, id, body);
  }

  @Delete(':id')
  @Allow('design')
  @Responds(204, 'Delete a budget line; its expenses stay, unassigned')
  remove(@Scope() scope: LogframeScope, @Param('id') id: string, @Query() { confirm }: ConfirmQuery): Promise<void> {
    return this.budgetLines.remove(scope, id, confirm);
  }
}

import { Module } from '@nestjs/common';
import { LogframesModule } from '../logframes/logframes.module.js';
import { ExpensesController } from './expenses/expenses.controller.js';
import { ExpensesService } from './expenses/expenses.service.js';
import { BudgetLinesController } from './lines/budget-lines.controller.js';
import { BudgetLinesService } from './lines/budget-lines.service.js';

@Module({
  imports: [LogframesModule],
  controllers: [BudgetLinesController, ExpensesController],
  providers: [BudgetLinesService, ExpensesService],
})
export class BudgetsModule {}

import { Controller, Get, Query } from '@nestjs/common';
import { type Cacheable, RespondsFromCache } from '../../../platform/cache/cached-responses.js';
import { ApiTag } from '../../../platform/openapi/api-tag.decorator.js';
import { Explained } from '../../../platform/openapi/explained.decorator.js';
import { Allow } from '../../identity/access/allow.decorator.js';
import { type LogframeScope, Scope } from '../../identity/access/scope.js';
import { AsOfQuery } from '../progress/progress.dto.js';
import { BudgetDto } from './budget.dto.js';
import { SPENDING_DOCS } from './spending.docs.js';
import { SpendingService } from './spending.service.js';

@ApiTag('Progress')
@Explained(SPENDING_DOCS)
@Controller('api/v1/logframes/:logframeId/budget')
export class SpendingController {
  constructor(private readonly spending: SpendingService) {}

  @Get()
  @Allow('read')
  @RespondsFromCache('Read how spending compares with the budget', BudgetDto)
  ofLogframe(@Scope() scope: LogframeScope, @Query() query: AsOfQuery): Cacheable<BudgetDto> {
    return { inputs: [scope.logframeId, scope.revision, query], compute: () => this.spending.ofLogframe(scope, query) };
  }
}

import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { Rows } from '../../../platform/database/rows.js';
import { Transactions } from '../../../platform/database/transactions.js';
import type { LogframeScope } from '../../identity/access/scope.js';
import { Activity } from '../../planning/activities/activity.entity.js';
import { Logframe } from '../../planning/logframes/logframe.entity.js';
import type { AsOfQuery, LogframeProgressDto } from '../progress/progress.dto.js';
import { ProgressService } from '../progress/progress.service.js';
import type { BudgetDto } from './budget.dto.js';
import { presentBudget } from './budget.presenter.js';
import { SpendingReader } from './spending-reader.js';

@Injectable()
export class SpendingService {
  constructor(
    private readonly em: EntityManager,
    private readonly rows: Rows,
    private readonly transactions: Transactions,
    private readonly reader: SpendingReader,
    private readonly progress: ProgressService,
  ) {}

  ofLogframe({ logframeId }: LogframeScope, query: AsOfQuery): Promise<BudgetDto> {
    return this.transactions.snapshot(async () =>
      this.beside(
        await this.rows.get(Logframe, { id: logframeId }),
        await this.progress.ofLogframe({ logframeId }, query),
      ),
    );
  }

  /** The budget on the day of this progress, and beside its scores. */
  async beside(logframe: Logframe, { asOf, results }: LogframeProgressDto): Promise<BudgetDto> {
    const lines = await this.reader.lines([logframe.id], asOf);
    const activities = await this.em.find(
      Activity,
      { logframeId: logframe.id },
      { orderBy: { start: 'asc', id: 'asc' } },
    );
    return presentBudget({ asOf, logframe, lines, results, activities });
  }
}

import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { Rows } from '../../platform/database/rows.js';
import { Transactions } from '../../platform/database/transactions.js';
import type { LogframeScope } from '../access/scope.js';
import { Activity } from '../activities/activity.entity.js';
import { Logframe } from '../logframes/logframe.entity.js';
import type { AsOfQuery } from '../progress/progress.dto.js';
import { ProgressService } from '../progress/progress.service.js';
import type { BudgetDto } from './budget.dto.js';
import { showBudget } from './show-budget.js';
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

  ofLogframe({ logframeId }: Pick<LogframeScope, 'logframeId'>, { asOf }: AsOfQuery): Promise<BudgetDto> {
    return this.transactions.snapshot(async () =>
      showBudget({
        asOf,
        logframe: await this.rows.get(Logframe, { id: logframeId }),
        lines: await this.reader.lines([logframeId], asOf),
        results: (await this.progress.ofLogframe({ logframeId }, { asOf })).results,
        activities: await this.em.find(
          Activity,
          { logframeId },
          { fields: ['name'], orderBy: { start: 'asc', id: 'asc' } },
        ),
      }),
    );
  }
}

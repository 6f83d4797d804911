import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { MAX_INDICATORS } from '../../formats/limits.js';
import { given } from '../../platform/database/conditions.js';
import { Dependents } from '../../platform/database/dependents.js';
import { Rows } from '../../platform/database/rows.js';
import { Events } from '../../platform/events/events.js';
import type { Page } from '../../platform/http/paging.js';
import { Problem } from '../../platform/http/problem.js';
import type { LogframeScope } from '../access/scope.js';
import { Result } from '../results/result.entity.js';
import type { CreateIndicatorDto, IndicatorsQuery, UpdateIndicatorDto } from './indicator.dto.js';
import { Indicator } from './indicator.entity.js';
import { IndicatorRedefining } from './indicator.events.js';
import { checkPeriods } from './periods/period-rules.js';
import { Period } from './periods/period.entity.js';
import { resolveKind } from './resolve-kind.js';

@Injectable()
export class IndicatorsService {
  constructor(
    private readonly em: EntityManager,
    private readonly rows: Rows,
    private readonly dependents: Dependents,
    private readonly events: Events,
  ) {}

  async list({ logframeId }: LogframeScope, query: IndicatorsQuery): Promise<Page<Indicator>> {
    const { resultId, measure } = query;
    await this.rows.checkExists(Result, { logframeId }, resultId);
    return this.rows.page(Indicator, { logframeId, ...given({ resultId, measure }) }, query, ['name', 'code']);
  }

  get({ logframeId }: LogframeScope, id: string): Promise<Indicator> {
    return this.rows.get(Indicator, { logframeId, id });
  }

  async create({ logframeId }: LogframeScope, body: CreateIndicatorDto): Promise<Indicator> {
    await this.rows.checkExists(Result, { logframeId }, body.resultId);
    if ((await this.em.count(Indicator, { logframeId })) >= MAX_INDICATORS) {
      throw new Problem('conflict', `A logframe holds at most ${MAX_INDICATORS} indicators.`);
    }
    return this.rows.save(this.em.create(Indicator, { ...body, ...resolveKind(body, body), logframeId }));
  }

  async update(
    { logframeId }: LogframeScope,
    id: string,
    body: UpdateIndicatorDto,
    confirm: boolean,
  ): Promise<Indicator> {
    const indicator = await this.rows.getForChange(Indicator, { logframeId, id });
    await this.rows.checkExists(Result, { logframeId }, body.resultId);
    const kind = resolveKind(body, indicator);
    if (kind.measure !== indicator.measure || kind.accumulation !== indicator.accumulation) {
      checkPeriods(kind, await this.em.find(Period, { logframeId, indicatorId: id }), 'accumulation');
      await this.events.announce(new IndicatorRedefining(indicator, confirm));
    }
    return this.rows.save(indicator, { ...body, ...kind });
  }

  async remove({ logframeId }: LogframeScope, id: string, confirm: boolean): Promise<void> {
    const indicator = await this.rows.getForChange(Indicator, { logframeId, id });
    await this.dependents.confirmDeletion(Indicator, id, confirm);
    await this.rows.remove(indicator);
  }
}

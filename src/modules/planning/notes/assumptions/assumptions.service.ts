import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { omitUndefined } from '../../../../platform/database/conditions.js';
import { Rows } from '../../../../platform/database/rows.js';
import type { Page } from '../../../../platform/http/paging.js';
import type { LogframeScope } from '../../../identity/access/scope.js';
import { Result } from '../../results/result.entity.js';
import type { AssumptionsQuery, CreateAssumptionDto, UpdateAssumptionDto } from './assumption.dto.js';
import { Assumption } from './assumption.entity.js';

@Injectable()
export class AssumptionsService {
  constructor(
    private readonly em: EntityManager,
    private readonly rows: Rows,
  ) {}

  async list({ logframeId }: LogframeScope, query: AssumptionsQuery): Promise<Page<Assumption>> {
    const { resultId, risk } = query;
    await this.rows.checkExists(Result, { logframeId }, resultId);
    return this.rows.page(Assumption, { logframeId, ...omitUndefined({ resultId, risk }) }, query, ['description']);
  }

  get({ logframeId }: LogframeScope, id: string): Promise<Assumption> {
    return this.rows.get(Assumption, { logframeId, id });
  }

  async create({ logframeId }: LogframeScope, body: CreateAssumptionDto): Promise<Assumption> {
    await this.rows.checkExists(Result, { logframeId }, body.resultId);
    return this.rows.save(this.em.create(Assumption, { ...body, logframeId }));
  }

  async update({ logframeId }: LogframeScope, id: string, body: UpdateAssumptionDto): Promise<Assumption> {
    await this.rows.checkExists(Result, { logframeId }, body.resultId);
    return this.rows.save(await this.rows.getForChange(Assumption, { logframeId, id }), body);
  }

  async remove({ logframeId }: LogframeScope, id: string): Promise<void> {
    await this.em.remove(await this.rows.getForChange(Assumption, { logframeId, id })).flush();
  }
}

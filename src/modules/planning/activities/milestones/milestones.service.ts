import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { isSet, omitUndefined } from '../../../../platform/database/conditions.js';
import { Rows } from '../../../../platform/database/rows.js';
import type { Page } from '../../../../platform/http/paging.js';
import type { LogframeScope } from '../../../identity/access/scope.js';
import { Activity } from '../activity.entity.js';
import type { CreateMilestoneDto, MilestonesQuery, UpdateMilestoneDto } from './milestone.dto.js';
import { Milestone } from './milestone.entity.js';

@Injectable()
export class MilestonesService {
  constructor(
    private readonly em: EntityManager,
    private readonly rows: Rows,
  ) {}

  async list({ logframeId }: LogframeScope, query: MilestonesQuery): Promise<Page<Milestone>> {
    const { activityId, completed } = query;
    await this.rows.checkExists(Activity, { logframeId }, activityId);
    return this.rows.page(
      Milestone,
      { logframeId, ...omitUndefined({ activityId, completedOn: isSet(completed) }) },
      query,
      ['name'],
    );
  }

  get({ logframeId }: LogframeScope, id: string): Promise<Milestone> {
    return this.rows.get(Milestone, { logframeId, id });
  }

  async create({ logframeId }: LogframeScope, body: CreateMilestoneDto): Promise<Milestone> {
    await this.rows.checkExists(Activity, { logframeId }, body.activityId);
    return this.rows.save(this.em.create(Milestone, { ...body, logframeId }));
  }

  async update({ logframeId }: LogframeScope, id: string, body: UpdateMilestoneDto): Promise<Milestone> {
    await this.rows.checkExists(Activity, { logframeId }, body.activityId);
    return this.rows.save(await this.rows.getForChange(Milestone, { logframeId, id }), body);
  }

  async remove({ logframeId }: LogframeScope, id: string): Promise<void> {
    await this.em.remove(await this.rows.getForChange(Milestone, { logframeId, id })).flush();
  }
}

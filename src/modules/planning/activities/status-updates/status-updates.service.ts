import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { today } from '../../../../domain/days.js';
import { omitUndefined } from '../../../../platform/database/conditions.js';
import { Rows } from '../../../../platform/database/rows.js';
import type { Page } from '../../../../platform/http/paging.js';
import type { LogframeScope } from '../../../identity/access/scope.js';
import { checkMayChange } from '../../logframes/review/review-rules.js';
import { Activity } from '../activity.entity.js';
import type { CreateStatusUpdateDto, StatusUpdatesQuery, UpdateStatusUpdateDto } from './status-update.dto.js';
import { StatusUpdate } from './status-update.entity.js';

@Injectable()
export class StatusUpdatesService {
  constructor(
    private readonly em: EntityManager,
    private readonly rows: Rows,
  ) {}

  async list({ logframeId }: LogframeScope, query: StatusUpdatesQuery): Promise<Page<StatusUpdate>> {
    const { activityId } = query;
    await this.rows.checkExists(Activity, { logframeId }, activityId);
    return this.rows.page(StatusUpdate, { logframeId, ...omitUndefined({ activityId }) }, query, ['description']);
  }

  get({ logframeId }: LogframeScope, id: string): Promise<StatusUpdate> {
    return this.rows.get(StatusUpdate, { logframeId, id });
  }

  async create({ logframeId, caller }: LogframeScope, body: CreateStatusUpdateDto): Promise<StatusUpdate> {
    await this.rows.checkExists(Activity, { logframeId }, body.activityId);
    return this.rows.save(this.em.create(StatusUpdate, { date: today(), ...body, logframeId, createdBy: caller.id }));
  }

  async update(scope: LogframeScope, id: string, body: UpdateStatusUpdateDto): Promise<StatusUpdate> {
    await this.rows.checkExists(Activity, { logframeId: scope.logframeId }, body.activityId);
    return this.rows.save(await this.getOwn(scope, id), body);
  }

  async remove(scope: LogframeScope, id: string): Promise<void> {
    await this.em.remove(await this.getOwn(scope, id)).flush();
  }

  private async getOwn(scope: LogframeScope, id: string): Promise<StatusUpdate> {
    const update = await this.rows.getForChange(StatusUpdate, { logframeId: scope.logframeId, id });
    checkMayChange(scope, update);
    return update;
  }
}

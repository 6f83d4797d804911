import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { today } from '../../../domain/days.js';
import { omitUndefined } from '../../../platform/database/conditions.js';
import { Dependents } from '../../../platform/database/dependents.js';
import { anyOf, queries } from '../../../platform/database/queries.js';
import { Rows } from '../../../platform/database/rows.js';
import type { Page } from '../../../platform/http/paging.js';
import { checkDayOrder } from '../../../platform/http/ranges.js';
import { usersIn } from '../../identity/access/grants.js';
import { ROLES } from '../../identity/access/roles.js';
import type { LogframeScope } from '../../identity/access/scope.js';
import { namesOf } from '../../identity/audit/actor-names.js';
import { User } from '../../identity/auth/users/user.entity.js';
import { Member } from '../../workspace/organisations/members/member.entity.js';
import { Result } from '../results/result.entity.js';
import type { ActivitiesQuery, ActivityDto, CreateActivityDto, UpdateActivityDto } from './activity.dto.js';
import { Activity } from './activity.entity.js';
import type { StatusUpdate } from './status-updates/status-update.entity.js';
import type { WorkloadDto } from './workload/workload.dto.js';
import { workloadOf } from './workload/workload.js';

@Injectable()
export class ActivitiesService {
  constructor(
    private readonly em: EntityManager,
    private readonly rows: Rows,
    private readonly dependents: Dependents,
  ) {}

  async list({ organisationId, logframeId }: LogframeScope, query: ActivitiesQuery): Promise<Page<ActivityDto>> {
    const { resultId, leadId } = query;
    await this.rows.checkExists(Result, { logframeId }, resultId);
    // Someone who has left may still be named as a lead.
    if (leadId && !(await this.em.count(Activity, { logframeId, leadId })))
      await this.rows.get(Member, { organisationId, userId: leadId });
    const page = await this.rows.page(Activity, { logframeId, ...omitUndefined({ resultId, leadId }) }, query, [
      'name',
      'code',
    ]);
    return { ...page, items: await this.withStatuses(logframeId, page.items) };
  }

  async get({ logframeId }: LogframeScope, id: string): Promise<ActivityDto> {
    return this.withStatus(await this.rows.get(Activity, { logframeId, id }));
  }

  async create(scope: LogframeScope, body: CreateActivityDto): Promise<ActivityDto> {
    await this.checkLinks(scope, body);
    checkDayOrder(body);
    return this.withStatus(await this.rows.save(this.em.create(Activity, { ...body, logframeId: scope.logframeId })));
  }

  async update(scope: LogframeScope, id: string, body: UpdateActivityDto): Promise<ActivityDto> {
    const activity = await this.rows.getForChange(Activity, { logframeId: scope.logframeId, id });
    await this.checkLinks(scope, { ...body, leadId: body.leadId === activity.leadId ? null : body.leadId });
    checkDayOrder({ ...activity, ...body });
    return this.withStatus(await this.rows.save(activity, body));
  }

  async remove({ logframeId }: LogframeScope, id: string, confirm: boolean): Promise<void> {
    const activity = await this.rows.getForChange(Activity, { logframeId, id });
    await this.dependents.confirmDeletion(Activity, id, confirm);
    await this.em.remove(activity).flush();
  }

  async workload({ logframeId }: LogframeScope): Promise<WorkloadDto> {
    const activities = await this.withStatuses(logframeId, await this.em.find(Activity, { logframeId }));
    const leadIds = activities.flatMap(({ leadId }) => leadId ?? []);
    return { carriers: workloadOf(activities, await namesOf(this.em, leadIds)) };
  }

  /** Each activity with the state that its latest status update up to `asOf` reports. */
  async withStatuses(logframeId: string, activities: Activity[], asOf = today()): Promise<ActivityDto[]> {
    const latest = await queries<{ statusUpdates: StatusUpdate }>(this.em)
      .selectFrom('statusUpdates')
      .distinctOn('activityId')
      .select(['activityId', 'status', 'percentComplete'])
      .where('logframeId', '=', logframeId)
      .where(
        anyOf(
          'activityId',
          activities.map(({ id }) => id),
        ),
      )
      .where('date', '<=', asOf)
      .orderBy('activityId')
      .orderBy('date', 'desc')
      .orderBy('id', 'desc')
      .execute();
    const states = new Map(latest.map(({ activityId, ...state }) => [activityId, state]));
    return activities.map((activity) => ({
      ...activity,
      status: 'planned',
      percentComplete: null,
      ...states.get(activity.id),
    }));
  }

  private async withStatus(activity: Activity): Promise<ActivityDto> {
    const [presented] = await this.withStatuses(activity.logframeId, [activity]);
    return presented as ActivityDto;
  }

  private async checkLinks(
    { logframeId, projectId }: LogframeScope,
    { resultId, leadId }: UpdateActivityDto,
  ): Promise<void> {
    await this.rows.checkExists(Result, { logframeId }, resultId);
    await this.rows.checkExists(User, { id: usersIn(projectId, ROLES) }, leadId);
  }
}

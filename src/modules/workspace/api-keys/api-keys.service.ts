import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { omitUndefined } from '../../../platform/database/conditions.js';
import { Rows } from '../../../platform/database/rows.js';
import { Events, On } from '../../../platform/events/events.js';
import type { Page } from '../../../platform/http/paging.js';
import { invalid } from '../../../platform/http/problem.js';
import { checkExpiry } from '../../../platform/http/ranges.js';
import { newToken } from '../../../platform/secrets/tokens.js';
import { API_KEY_PREFIX } from '../../identity/access/api-key-lookup.js';
import { PROJECT_ROLES } from '../../identity/access/roles.js';
import type { OrganisationScope } from '../../identity/access/scope.js';
import { auditAs } from '../../identity/audit/audit-rules.js';
import { MembersService } from '../organisations/members/members.service.js';
import { AccessNarrowed, AccessWidening, AdminRoleEnding } from '../organisations/organisation.events.js';
import { Project } from '../projects/project.entity.js';
import type { ApiKeysQuery, CreateApiKeyDto, NewApiKeyDto, UpdateApiKeyDto } from './api-key.dto.js';
import { ApiKey } from './api-key.entity.js';

@Injectable()
export class ApiKeysService {
  constructor(
    private readonly em: EntityManager,
    private readonly rows: Rows,
    private readonly members: MembersService,
    private readonly events: Events,
  ) {}

  async list({ organisationId }: OrganisationScope, query: ApiKeysQuery): Promise<Page<ApiKey>> {
    const { projectId } = query;
    await this.rows.checkExists(Project, { organisationId }, projectId);
    return this.rows.page(ApiKey, { organisationId, ...omitUndefined({ projectId }) }, query, ['name']);
  }

  get({ organisationId }: OrganisationScope, id: string): Promise<ApiKey> {
    return this.rows.get(ApiKey, { organisationId, id });
  }

  async create(scope: OrganisationScope, body: CreateApiKeyDto): Promise<NewApiKeyDto> {
    const { organisationId, caller } = scope;
    await this.members.holdAdminRole(scope);
    await this.rows.checkExists(Project, { organisationId, trashedAt: null }, body.projectId);
    if (body.projectId && !PROJECT_ROLES.some((role) => role === body.role)) {
      throw invalid('role', `must be one of ${PROJECT_ROLES.join(', ')} for a key to one project`);
    }
    checkExpiry(body);
    const { token, tokenHash } = newToken(API_KEY_PREFIX);
    return {
      ...(await this.rows.save(this.em.create(ApiKey, { ...body, organisationId, tokenHash, createdBy: caller.id }))),
      token,
    };
  }

  async update({ organisationId }: OrganisationScope, id: string, body: UpdateApiKeyDto): Promise<ApiKey> {
    checkExpiry(body);
    const key = await this.rows.getForChange(ApiKey, { organisationId, id });
    if (body.expiresAt !== undefined) await this.events.emit(new AccessWidening(organisationId));
    return this.rows.save(key, body);
  }

  async remove({ organisationId }: OrganisationScope, id: string): Promise<void> {
    await this.em.remove(await this.rows.getForChange(ApiKey, { organisationId, id })).flush();
    await this.events.emit(new AccessNarrowed(organisationId));
  }

  /** They have seen the secret, so the key would keep them in. */
  @On(AdminRoleEnding)
  async revokeTheirs({ organisationId, userId }: AdminRoleEnding): Promise<void> {
    for (const key of await this.em.find(ApiKey, { organisationId, createdBy: userId })) {
      this.em.remove(auditAs(key, { reason: 'Its maker is no longer an admin.' }));
    }
  }
}

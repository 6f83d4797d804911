import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { Dependents } from '../../../platform/database/dependents.js';
import { Rows } from '../../../platform/database/rows.js';
import { Events } from '../../../platform/events/events.js';
import type { Page } from '../../../platform/http/paging.js';
import { organisationsOf } from '../../identity/access/grants.js';
import { Revisions } from '../../identity/access/revisions.js';
import type { Caller, OrganisationScope } from '../../identity/access/scope.js';
import { AuditTrail } from '../../identity/audit/audit-trail.js';
import { Member } from './members/member.entity.js';
import type { CreateOrganisationDto, OrganisationsQuery, UpdateOrganisationDto } from './organisation.dto.js';
import { Organisation } from './organisation.entity.js';
import { ScopeRemoving } from './organisation.events.js';

@Injectable()
export class OrganisationsService {
  constructor(
    private readonly em: EntityManager,
    private readonly rows: Rows,
    private readonly dependents: Dependents,
    private readonly revisions: Revisions,
    private readonly events: Events,
    private readonly audit: AuditTrail,
  ) {}

  list(caller: Caller, query: OrganisationsQuery): Promise<Page<Organisation>> {
    return this.rows.page(Organisation, { id: organisationsOf(caller) }, query, ['name']);
  }

  get({ organisationId }: OrganisationScope): Promise<Organisation> {
    return this.rows.get(Organisation, { id: organisationId });
  }

  create(adminId: string, body: CreateOrganisationDto): Promise<Organisation> {
    const organisation = this.em.create(Organisation, body);
    this.em.create(Member, { organisationId: organisation.id, userId: adminId, role: 'admin' });
    return this.rows.save(organisation);
  }

  async update({ organisationId }: OrganisationScope, body: UpdateOrganisationDto): Promise<Organisation> {
    return this.rows.save(await this.rows.getForChange(Organisation, { id: organisationId }), body);
  }

  async remove({ organisationId }: OrganisationScope, confirm: boolean): Promise<void> {
    const organisation = await this.rows.getForChange(Organisation, { id: organisationId });
    await this.revisions.raiseAllIn({ organisationId });
    await this.events.emit(new ScopeRemoving({ organisationId }));
    await this.dependents.confirmDeletion(Organisation, organisationId, confirm);
    await this.em.remove(organisation).flush();
    await this.audit.eraseOrganisation(organisationId);
  }
}

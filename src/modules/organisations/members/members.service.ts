import { EntityManager, raw } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { Rows } from '../../../platform/database/rows.js';
import { Transactions } from '../../../platform/database/transactions.js';
import type { Page } from '../../../platform/http/paging.js';
import { Problem } from '../../../platform/http/problem.js';
import type { OrganisationScope } from '../../access/scope.js';
import { Organisation } from '../organisation.entity.js';
import type { MemberDto, MembersQuery, UpdateMemberDto } from './member.dto.js';
import { Member } from './member.entity.js';
import { People } from './people.js';

@Injectable()
export class MembersService {
  constructor(
    private readonly em: EntityManager,
    private readonly rows: Rows,
    private readonly transactions: Transactions,
    private readonly people: People,
  ) {}

  list(scope: OrganisationScope, query: MembersQuery): Promise<Page<MemberDto>> {
    return this.people.page(scope, Member, { organisationId: scope.organisationId }, query);
  }

  async get(scope: OrganisationScope, userId: string): Promise<MemberDto> {
    return this.people.name(scope, await this.rows.get(Member, { organisationId: scope.organisationId, userId }));
  }

  async update(scope: OrganisationScope, userId: string, body: UpdateMemberDto): Promise<MemberDto> {
    const member = await this.getForChange(scope.organisationId, userId);
    if (body.role === 'member') await this.giveUpAdmin(member);
    return this.people.name(scope, await this.rows.save(member, body));
  }

  /** Their project roles go with the row, by a foreign key. */
  async remove(organisationId: string, userId: string): Promise<void> {
    const member = await this.getForChange(organisationId, userId);
    await this.giveUpAdmin(member);
    await this.rows.remove(member);
  }

  /** Changes to one team take turns, or two admins removing each other would each see the other stay. */
  private async getForChange(organisationId: string, userId: string): Promise<Member> {
    await this.transactions.takeTurn(`members:${organisationId}`);
    return this.rows.getForChange(Member, { organisationId, userId });
  }

  private async giveUpAdmin({ id, organisationId, role }: Member): Promise<void> {
    if (role !== 'admin') return;
    const isActive = raw(
      (alias) => `exists (select from users u where u.id = ${alias}.user_id and u.deactivated_at is null)`,
    );
    if ((await this.em.count(Member, { organisationId, role: 'admin', id: { $ne: id }, [isActive]: true })) === 0) {
      const { name } = await this.rows.get(Organisation, { id: organisationId });
      throw new Problem('last_admin', `"${name}" would be left with no admin. Appoint another first, or delete it.`);
    }
  }
}

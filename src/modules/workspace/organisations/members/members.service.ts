import { EntityManager, type FilterQuery, raw } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { Rows } from '../../../../platform/database/rows.js';
import { Transactions } from '../../../../platform/database/transactions.js';
import { Events, On } from '../../../../platform/events/events.js';
import type { Page } from '../../../../platform/http/paging.js';
import { Problem } from '../../../../platform/http/problem.js';
import type { OrganisationScope } from '../../../identity/access/scope.js';
import { AccountDeactivated, AccountEnding, AccountReactivating } from '../../../identity/auth/auth.events.js';
import { Organisation } from '../organisation.entity.js';
import { AccessNarrowed, AccessWidening, AdminRoleEnding } from '../organisation.events.js';
import type { MemberDto, MembersQuery, UpdateMemberDto } from './member.dto.js';
import { Member } from './member.entity.js';
import { MemberPresenter } from './member.presenter.js';

@Injectable()
export class MembersService {
  constructor(
    private readonly em: EntityManager,
    private readonly rows: Rows,
    private readonly transactions: Transactions,
    private readonly events: Events,
    private readonly presenter: MemberPresenter,
  ) {}

  list(scope: OrganisationScope, query: MembersQuery): Promise<Page<MemberDto>> {
    return this.presenter.page(scope, Member, { organisationId: scope.organisationId }, query);
  }

  async get(scope: OrganisationScope, userId: string): Promise<MemberDto> {
    return this.presenter.name(scope, await this.rows.get(Member, { organisationId: scope.organisationId, userId }));
  }

  async update(scope: OrganisationScope, userId: string, body: UpdateMemberDto): Promise<MemberDto> {
    await this.holdAdminRole(scope);
    const member = await this.rows.getForChange(Member, { organisationId: scope.organisationId, userId });
    if (body.role === 'member') await this.giveUpAdmin(member);
    else await this.events.emit(new AccessWidening(scope.organisationId));
    await this.rows.save(member, body);
    await this.events.emit(new AccessNarrowed(scope.organisationId));
    return this.presenter.name(scope, member);
  }

  async remove(scope: OrganisationScope, userId: string): Promise<void> {
    await this.holdAdminRole(scope);
    await this.leave(scope.organisationId, userId);
  }

  /** Their project roles go with the row, by a foreign key. */
  async leave(organisationId: string, userId: string): Promise<void> {
    await this.advisoryLock(organisationId);
    const member = await this.rows.getForChange(Member, { organisationId, userId });
    await this.giveUpAdmin(member);
    await this.em.remove(member).flush();
    await this.events.emit(new AccessNarrowed(organisationId));
  }

  /** For whatever hands out or takes away access: the caller is still an admin, and stays one until the commit. */
  async holdAdminRole({ organisationId, caller }: OrganisationScope): Promise<void> {
    await this.advisoryLock(organisationId);
    if (await this.countAdmins({ organisationId, userId: caller.id })) return;
    throw new Problem('forbidden', 'You have just ceased to be an admin of this organisation.');
  }

  /** The admins who can still sign in. */
  countAdmins(where: FilterQuery<Member>): Promise<number> {
    const isActive = raw(
      (alias) => `exists (select from users u where u.id = ${alias}.user_id and u.deactivated_at is null)`,
    );
    return this.em.count(Member, { $and: [where, { role: 'admin', [isActive]: true }] });
  }

  /** An operator must be able to shut out anyone, so deactivation does not insist on another admin. */
  @On(AccountEnding)
  async endRoles({ user, how }: AccountEnding): Promise<void> {
    for (const { organisationId } of await this.membershipsOf(user.id)) {
      await this.advisoryLock(organisationId);
      await (how === 'closed'
        ? this.leave(organisationId, user.id)
        : this.events.emit(new AdminRoleEnding(organisationId, user.id)));
    }
  }

  @On(AccountDeactivated)
  async announceDeactivation({ user }: AccountDeactivated): Promise<void> {
    for (const { organisationId } of await this.membershipsOf(user.id))
      await this.events.emit(new AccessNarrowed(organisationId));
  }

  @On(AccountReactivating)
  async announceReactivation({ user }: AccountReactivating): Promise<void> {
    for (const { organisationId } of await this.membershipsOf(user.id))
      await this.events.emit(new AccessWidening(organisationId));
  }

  private membershipsOf(userId: string): Promise<Member[]> {
    return this.em.find(Member, { userId }, { orderBy: { organisationId: 'asc' } });
  }

  /** Changes to one team take turns, or two admins removing each other would each see the other stay. */
  private advisoryLock(organisationId: string): Promise<void> {
    return this.transactions.advisoryLock(`members:${organisationId}`);
  }

  private async giveUpAdmin({ organisationId, userId, role }: Member): Promise<void> {
    if (role !== 'admin') return;
    if ((await this.countAdmins({ organisationId, userId: { $ne: userId } })) === 0) {
      const { name } = await this.rows.get(Organisation, { id: organisationId });
      throw new Problem('last_admin', `"${name}" would be left with no admin. Appoint another first, or delete it.`);
    }
    await this.events.emit(new AdminRoleEnding(organisationId, userId));
  }
}

import { type EntityClass, EntityManager, type FilterQuery, raw } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { containsPattern } from '../../../../platform/database/conditions.js';
import { Rows } from '../../../../platform/database/rows.js';
import type { EditableRow } from '../../../../platform/database/stored.entity.js';
import type { ListQuery, Page } from '../../../../platform/http/paging.js';
import { may } from '../../../identity/access/roles.js';
import type { OrganisationScope } from '../../../identity/access/scope.js';
import { User } from '../../../identity/auth/users/user.entity.js';

interface Membership extends EditableRow {
  userId: string;
}

export type Named<T> = T & { name: string; email: string | null };

const seesEmails = (scope: OrganisationScope): boolean => may(scope, 'manage-project');

/** Puts names to memberships. Email addresses are for those who manage the team. */
@Injectable()
export class MemberPresenter {
  constructor(
    private readonly em: EntityManager,
    private readonly rows: Rows,
  ) {}

  /** A page of memberships, searched by what the caller may see of the people. */
  async page<T extends Membership>(
    scope: OrganisationScope,
    entity: EntityClass<T>,
    where: FilterQuery<NoInfer<T>>,
    { q, ...query }: ListQuery,
  ): Promise<Page<Named<T>>> {
    const text = seesEmails(scope) ? `concat(name, ' ', email)` : 'name';
    const search = q
      ? { userId: { $in: raw(`select id from users where ${text} ilike ?`, [containsPattern(q)]) } }
      : {};
    const page = await this.rows.page(entity, { $and: [where, search] } as FilterQuery<T>, query, []);
    return { ...page, items: await this.nameAll(scope, page.items) };
  }

  /** A member is addressed by their user id, so that is the `id` that the API shows. */
  async nameAll<T extends Membership>(scope: OrganisationScope, memberships: T[]): Promise<Named<T>[]> {
    const users = await this.em.find(User, { id: { $in: memberships.map(({ userId }) => userId) } });
    return memberships.map((membership) => {
      const { name = '', email = null } = users.find(({ id }) => id === membership.userId) ?? {};
      return { ...membership, id: membership.userId, name, email: seesEmails(scope) ? email : null };
    });
  }

  async name<T extends Membership>(scope: OrganisationScope, membership: T): Promise<Named<T>> {
    const [named] = await this.nameAll(scope, [membership]);
    return named as Named<T>;
  }
}

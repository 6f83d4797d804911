import { EntityManager, type FilterQuery } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { isSet, omitUndefined } from '../../../platform/database/conditions.js';
import { notExpired } from '../../../platform/database/expiry.js';
import { Rows } from '../../../platform/database/rows.js';
import { On } from '../../../platform/events/events.js';
import { mapPage, type Page } from '../../../platform/http/paging.js';
import { projectsOf } from '../../identity/access/grants.js';
import type { Person } from '../../identity/access/scope.js';
import { AccountEnding } from '../../identity/auth/auth.events.js';
import { screenFor } from './notification-screen.js';
import type { NotificationDto, NotificationsQuery } from './notification.dto.js';
import { Notification } from './notification.entity.js';

/** One about a project that they can no longer read is hidden with it. */
const visibleTo = (caller: Person): FilterQuery<Notification> & object => ({
  userId: caller.id,
  projectId: projectsOf(caller),
  ...notExpired(),
});

@Injectable()
export class NotificationsService {
  constructor(
    private readonly em: EntityManager,
    private readonly rows: Rows,
  ) {}

  async list(caller: Person, query: NotificationsQuery): Promise<Page<NotificationDto>> {
    const page = await this.rows.page(
      Notification,
      { $and: [visibleTo(caller), omitUndefined({ readAt: isSet(query.read) })] },
      query,
      ['title', 'message'],
    );
    return mapPage(page, (notification) => ({ ...notification, screen: screenFor(notification) }));
  }

  async markRead(caller: Person, id: string): Promise<void> {
    const notification = await this.rows.get(Notification, { $and: [visibleTo(caller), { id }] });
    notification.readAt ??= new Date();
  }

  async markAllRead({ id: userId }: Person): Promise<void> {
    await this.em.nativeUpdate(Notification, { userId, readAt: null }, { readAt: new Date() });
  }

  @On(AccountEnding)
  async forget({ user, how }: AccountEnding): Promise<void> {
    if (how === 'closed') await this.em.nativeDelete(Notification, { userId: user.id });
  }
}

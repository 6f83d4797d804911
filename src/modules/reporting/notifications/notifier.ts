import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { ConsoleLinks } from '../../../platform/console/console-links.js';
import { queries } from '../../../platform/database/queries.js';
import { newId } from '../../../platform/database/stored.entity.js';
import { DAY, fromNow, HOUR } from '../../../platform/durations.js';
import { Mailer } from '../../../platform/mail/mailer.js';
import { usersIn } from '../../identity/access/grants.js';
import { type ProjectRole, type Role, ROLES } from '../../identity/access/roles.js';
import { User } from '../../identity/auth/users/user.entity.js';
import { ProjectMember } from '../../workspace/projects/members/project-member.entity.js';
import { screenFor } from './notification-screen.js';
import { Notification } from './notification.entity.js';

export const MAX_LISTED_SUBJECTS = 100;

const KEPT_FOR = 90 * DAY;

export type NotificationContent = Pick<
  Notification,
  'kind' | 'occasion' | 'projectId' | 'logframeId' | 'title' | 'message' | 'subjectIds'
>;

/** Stores notifications and mails them, inside the caller's transaction. */
@Injectable()
export class Notifier {
  constructor(
    private readonly em: EntityManager,
    private readonly mailer: Mailer,
    private readonly consoleLinks: ConsoleLinks,
  ) {}

  /** The active users who hold one of these roles in the project. */
  usersWith(projectId: string, roles: readonly Role[], among?: string[]): Promise<User[]> {
    return this.em.find(User, {
      $and: [{ id: usersIn(projectId, roles), deactivatedAt: null }, among ? { id: { $in: among } } : {}],
    });
  }

  /** An admin hears only of projects that have nobody of their own to act, or they would hear of everything. */
  async teamOrAdmins(projectId: string, roles: readonly ProjectRole[]): Promise<User[]> {
    const holders = await this.em.find(ProjectMember, { projectId, role: { $in: [...roles] } });
    const team = await this.usersWith(
      projectId,
      ROLES,
      holders.map(({ userId }) => userId),
    );
    return team.length > 0 ? team : this.usersWith(projectId, ['admin']);
  }

  async notify(users: readonly User[], content: NotificationContent): Promise<void> {
    for (const { id: userId, email, mailNotifications } of users) {
      const isMailed = mailNotifications && !(await this.wasJustMailed(userId, content));
      const subjectIds = JSON.stringify(content.subjectIds.slice(0, MAX_LISTED_SUBJECTS));
      const { numInsertedOrUpdatedRows: isNew } = await queries<{ notifications: object }>(this.em)
        .insertInto('notifications')
        .values({
          ...content,
          subjectIds,
          userId,
          isMailed,
          id: newId(),
          createdAt: new Date(),
          expiresAt: fromNow(KEPT_FOR),
        })
        .onConflict((conflict) => conflict.doNothing())
        .executeTakeFirstOrThrow();
      if (!isNew || !isMailed || !email) continue;
      await this.mailer.send({
        to: email,
        subject: content.title,
        paragraphs: [`${content.title}.`, content.message, ...this.linksFor(content)],
      });
    }
  }

  private linksFor(content: NotificationContent): string[] {
    const [screen, account] = [this.consoleLinks.to(screenFor(content)), this.consoleLinks.to('/account')];
    return screen && account
      ? [screen, `You can stop these messages in your profile: ${account}`]
      : ['To stop these messages, set mailNotifications to false in your Plumbline profile.'];
  }

  /** Someone who types in fifty entries must not send their lead fifty messages. */
  private async wasJustMailed(userId: string, { kind, logframeId }: NotificationContent): Promise<boolean> {
    if (kind !== 'review_requested') return false;
    return (
      (await this.em.count(Notification, {
        userId,
        kind,
        logframeId,
        isMailed: true,
        readAt: null,
        createdAt: { $gt: fromNow(-HOUR) },
      })) > 0
    );
  }
}

import { Injectable } from '@nestjs/common';
import { shorten } from '../../../domain/text.js';
import { Rows } from '../../../platform/database/rows.js';
import { newId } from '../../../platform/database/stored.entity.js';
import { On } from '../../../platform/events/events.js';
import { ROLES } from '../../identity/access/roles.js';
import type { LogframeScope } from '../../identity/access/scope.js';
import type { User } from '../../identity/auth/users/user.entity.js';
import { Logframe } from '../../planning/logframes/logframe.entity.js';
import { ItemsReturned, type ReviewedKind, ReviewRequested } from '../../planning/logframes/review/review.events.js';
import { type NotificationContent, Notifier } from './notifier.js';

type Items = ReviewRequested['rows'];

const PLURALS: Record<ReviewedKind, string> = { entry: 'entries', expense: 'expenses' };

const counted = (kind: ReviewedKind, { length }: Items): string => `${length} ${length === 1 ? kind : PLURALS[kind]}`;

function datesOf(rows: Items): string {
  const days = [...new Set(rows.map(({ date }) => date))].sort();
  return days.length > 1 ? `${String(days[0])} to ${String(days.at(-1))}` : days.join();
}

/** Tells reviewers what awaits them, and authors what came back. Nobody is told of their own doing. */
@Injectable()
export class ReviewListener {
  constructor(
    private readonly rows: Rows,
    private readonly notifier: Notifier,
  ) {}

  @On(ReviewRequested)
  async notifyReviewers({ scope, kind, rows }: ReviewRequested): Promise<void> {
    const reviewers = await this.notifier.teamOrAdmins(scope.projectId, ['lead']);
    await this.notify(scope, reviewers, rows, {
      kind: 'review_requested',
      title: `${counted(kind, rows)} to review`,
      message: `Dated ${datesOf(rows)}. Your review queue lists all that awaits you.`,
    });
  }

  @On(ItemsReturned)
  async notifyAuthors({ scope, kind, rows, reason }: ItemsReturned): Promise<void> {
    for (const [authorId, own] of Map.groupBy(rows, ({ createdBy }) => createdBy)) {
      await this.notify(scope, await this.notifier.usersWith(scope.projectId, ROLES, [authorId]), own, {
        kind: 'returned',
        title: `${counted(kind, own)} returned to you`,
        message: `Dated ${datesOf(own)}. The reason given: ${reason}`,
      });
    }
  }

  private async notify(
    { caller, projectId, logframeId }: LogframeScope,
    users: User[],
    rows: Items,
    content: Pick<NotificationContent, 'kind' | 'title' | 'message'>,
  ): Promise<void> {
    const { name } = await this.rows.get(Logframe, { id: logframeId });
    await this.notifier.notify(
      users.filter(({ id }) => id !== caller.id),
      {
        ...content,
        title: `${content.title} in "${shorten(name, 100)}"`,
        // The write that this is part of happens once, so it needs no name to be known by.
        occasion: newId(),
        subjectIds: rows.map(({ id }) => id),
        projectId,
        logframeId,
      },
    );
  }
}

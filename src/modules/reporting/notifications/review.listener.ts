import { Injectable } from '@nestjs/common';
import { shorten } from '../../../domain/text.js';
import { Rows } from '../../../platform/database/rows.js';
import { newId } from '../../../platform/database/stored.entity.js';
import { On } from '../../../platform/events/events.js';
import type { AwaitingReviewDto } from '../review-queue/review-queue.dto.js';
import { ReviewQueueService } from '../review-queue/review-queue.service.js';
import { ROLES } from '../../identity/access/roles.js';
import type { Caller, LogframeScope } from '../../identity/access/scope.js';
import type { User } from '../../identity/auth/users/user.entity.js';
import { Logframe } from '../../planning/logframes/logframe.entity.js';
import { LogframeChanging } from '../../planning/logframes/logframe.events.js';
import { ItemsReturned, type ReviewedKind, ReviewRequested } from '../../planning/logframes/review/review.events.js';
import { type NotificationContent, Notifier } from './notifier.js';

type Items = ReviewRequested['rows'];

const PLURALS: Record<ReviewedKind, string> = { entry: 'entries', expense: 'expenses' };

const counted = (kind: ReviewedKind, { length }: Items): string => `${length} ${length === 1 ? kind : PLURALS[kind]}`;

function datesOf(rows: Items): string {
  const days = [...new Set(rows.map(({ date }) => date))].sort();
  return days.length > 1 ? `${String(days[0])} to ${String(days.at(-1))}` : days.join();
}

/** Tells reviewers what awaits them, and authors what came back or was closed before it was reviewed. */
@Injectable()
export class ReviewListener {
  constructor(
    private readonly rows: Rows,
    private readonly notifier: Notifier,
    private readonly queue: ReviewQueueService,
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

  @On(LogframeChanging)
  async notifyOfClosing({ logframe, changes: { lockedThrough } }: LogframeChanging): Promise<void> {
    if (!lockedThrough) return;
    const { id: logframeId, projectId } = logframe;
    const caught = await this.queue.datedBetween(logframeId, logframe.lockedThrough, lockedThrough);
    for (const own of Map.groupBy(caught, ({ createdBy, kind }) => `${createdBy} ${kind}`).values()) {
      const { createdBy, kind } = own[0] as AwaitingReviewDto;
      await this.notify({ projectId, logframeId }, await this.notifier.usersWith(projectId, ROLES, [createdBy]), own, {
        kind: 'closed_before_review',
        title: `${counted(kind, own)} of yours closed before review`,
        message:
          `Dated ${datesOf(own)}. The logframe is now closed through ${lockedThrough}, and what was not approved ` +
          'does not count. Ask a lead to reopen the period if it should.',
      });
    }
  }

  /** A `caller` is not told of their own doing. */
  private async notify(
    { caller, projectId, logframeId }: Pick<LogframeScope, 'projectId' | 'logframeId'> & { caller?: Caller },
    users: User[],
    rows: Items,
    content: Pick<NotificationContent, 'kind' | 'title' | 'message'>,
  ): Promise<void> {
    const { name } = await this.rows.get(Logframe, { id: logframeId });
    await this.notifier.notify(
      users.filter(({ id }) => id !== caller?.id),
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

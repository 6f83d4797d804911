import { Injectable } from '@nestjs/common';
import { shorten } from '../../formats/text.js';
import { Rows } from '../../platform/database/rows.js';
import { On } from '../../platform/events/events.js';
import { ROLES } from '../access/roles.js';
import type { LogframeScope } from '../access/scope.js';
import type { User } from '../auth/users/user.entity.js';
import { Expense } from '../budgets/expenses/expense.entity.js';
import { Logframe } from '../logframes/logframe.entity.js';
import { ItemsReturned, ReviewRequested } from '../logframes/review/review.events.js';
import type { ReviewedRow } from '../logframes/review/reviewed.entity.js';
import { type News, Notifier } from './notifier.js';

function inWords(rows: readonly ReviewedRow[]): string {
  const [one, many] = rows[0] instanceof Expense ? ['expense', 'expenses'] : ['entry', 'entries'];
  return `${rows.length} ${rows.length === 1 ? one : many}`;
}

function datesOf(rows: readonly ReviewedRow[]): string {
  const days = [...new Set(rows.map(({ date }) => date))].sort();
  return days.length > 1 ? `${String(days[0])} to ${String(days.at(-1))}` : days.join();
}

/** Tells reviewers what awaits them, and authors what came back. Nobody is told of their own doing. */
@Injectable()
export class ReviewNews {
  constructor(
    private readonly rows: Rows,
    private readonly notifier: Notifier,
  ) {}

  @On(ReviewRequested)
  async tellReviewers({ scope, rows }: ReviewRequested): Promise<void> {
    const reviewers = await this.notifier.teamOrAdmins(scope.projectId, ['lead']);
    await this.tell(scope, reviewers, rows, {
      kind: 'review_requested',
      title: `${inWords(rows)} to review`,
      message: `Dated ${datesOf(rows)}. Your review queue lists all that awaits you.`,
    });
  }

  @On(ItemsReturned)
  async tellAuthors({ scope, rows, reason }: ItemsReturned): Promise<void> {
    for (const [authorId, own] of Map.groupBy(rows, ({ createdBy }) => createdBy)) {
      await this.tell(scope, await this.notifier.usersWith(scope.projectId, ROLES, [authorId]), own, {
        kind: 'returned',
        title: `${inWords(own)} returned to you`,
        message: `Dated ${datesOf(own)}. The reason given: ${reason}`,
      });
    }
  }

  private async tell(
    { caller, projectId, logframeId }: LogframeScope,
    users: User[],
    rows: readonly ReviewedRow[],
    news: Pick<News, 'kind' | 'title' | 'message'>,
  ): Promise<void> {
    const { name } = await this.rows.get(Logframe, { id: logframeId });
    await this.notifier.tell(
      users.filter(({ id }) => id !== caller.id),
      {
        ...news,
        title: `${news.title} in "${shorten(name, 100)}"`,
        occasion: rows
          .slice(0, 1)
          .map(({ id, version }) => `${id}:${version}`)
          .join(),
        subjectIds: rows.map(({ id }) => id),
        projectId,
        logframeId,
      },
    );
  }
}

import type { LogframeScope } from '../../../identity/access/scope.js';
import type { ReviewedRow } from './reviewed.entity.js';

export type ReviewedKind = 'entry' | 'expense';

/** Entries or expenses have been submitted, and await a lead. */
export class ReviewRequested {
  constructor(
    readonly scope: LogframeScope,
    readonly kind: ReviewedKind,
    readonly rows: readonly Pick<ReviewedRow, 'id' | 'date'>[],
  ) {}
}

/** Entries or expenses are about to be approved. */
export class ItemsApproving {
  constructor(readonly rows: readonly ReviewedRow[]) {}
}

/** Entries or expenses have been returned to their authors. */
export class ItemsReturned {
  constructor(
    readonly scope: LogframeScope,
    readonly kind: ReviewedKind,
    readonly rows: readonly ReviewedRow[],
    readonly reason: string,
  ) {}
}

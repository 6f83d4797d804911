import type { LogframeScope } from '../../access/scope.js';
import type { ReviewedRow } from './reviewed.entity.js';

/** Entries or expenses have been submitted, and await a lead. */
export class ReviewRequested {
  constructor(
    readonly scope: LogframeScope,
    readonly rows: readonly ReviewedRow[],
  ) {}
}

/** Entries or expenses have been returned to their authors. */
export class ItemsReturned {
  constructor(
    readonly scope: LogframeScope,
    readonly rows: readonly ReviewedRow[],
    readonly reason: string,
  ) {}
}

import { Problem } from '../../../../platform/http/problem.js';
import { may } from '../../../identity/access/roles.js';
import type { LogframeScope } from '../../../identity/access/scope.js';
import type { ReviewedRow } from './reviewed.entity.js';

type ReviewState = Pick<ReviewedRow, 'status' | 'returnReason' | 'reviewedBy' | 'reviewedAt'>;

export const SUBMITTED: ReviewState = { status: 'submitted', returnReason: null, reviewedBy: null, reviewedAt: null };

export const reviewed = (reviewerId: string, returnReason: string | null = null): ReviewState => ({
  status: returnReason === null ? 'approved' : 'returned',
  returnReason,
  reviewedBy: reviewerId,
  reviewedAt: new Date(),
});

export const approvedOnArrival = (authorId: string): ReviewState & { createdBy: string } => ({
  ...reviewed(authorId),
  createdBy: authorId,
});

export const onArrival = (scope: LogframeScope): ReviewState & { createdBy: string } =>
  may(scope, 'approve') ? approvedOnArrival(scope.caller.id) : { ...SUBMITTED, createdBy: scope.caller.id };

/** Why the caller may not change it, or null. A collector may change only their own, and only until it is approved. */
export function barToChange(scope: LogframeScope, row: { createdBy: string; status: string }): string | null {
  if (may(scope, 'approve')) return null;
  if (row.createdBy !== scope.caller.id) return 'Someone else recorded this. Ask a lead to change it';
  return row.status === 'approved' ? 'This is approved. Ask a lead to return it to you' : null;
}

export function checkMayChange(scope: LogframeScope, row: { createdBy: string; status: string }): void {
  const bar = barToChange(scope, row);
  if (bar) throw new Problem('forbidden', `${bar}.`);
}

import type { Schemas } from './types.js';

type Problem = Partial<Schemas['ProblemDto']>;

/** A request that was refused, or that got no answer. Then its `status` is 0. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    readonly problem: Problem,
  ) {
    super(problem.detail ?? `The service answered with status ${status}. Try again in a moment.`);
  }

  /** A write that ends like this may or may not have been stored. */
  get isUncertain(): boolean {
    return this.status === 0 || this.status >= 500;
  }
}

export const noConnection = (): ApiError =>
  new ApiError(0, { detail: 'Plumbline cannot be reached. Check your connection.' });

export const problemOf = (error: unknown): Problem => (error instanceof ApiError ? error.problem : {});

/** The API speaks to programs too. These are its words for them, and ours for people. */
const PLAINER: [RegExp, string][] = [
  [/ Repeat it with \?confirm=true\./, ''],
  [/Clear its lockedThrough, with a reason,/, 'Reopen its periods under Review'],
  [/PATCH the member/, 'edit them in the list of members'],
];

export function messageOf(error: unknown): string {
  const { code, requestId } = problemOf(error);
  const said = error instanceof Error ? error.message : String(error);
  const plain = PLAINER.reduce((text, [words, plainer]) => text.replace(words, plainer), said);
  return (
    plain.replace(/^./, (letter) => letter.toUpperCase()) +
    (code === 'internal_error' ? ` It is ${String(requestId)}.` : '')
  );
}

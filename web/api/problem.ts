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
  [
    /organisation\.iatiIdentifier is required.*/,
    'an IATI file needs the organisation’s IATI identifier. An admin can set it under Organisation, About.',
  ],
  [
    /A new measure, accumulation.*? changes the meaning of/,
    'A change in how it is measured or added up changes the meaning of its',
  ],
  [/the period that periodId names/, 'the period that it is the figure for'],
  [/says that there was nothing to count, so it cannot go with .*/, 'empty the figures above to say this'],
  [/must be "sum"/, 'must be “Figures add up, and each period has its own target”'],
  [/must be "running"/, 'must be “Figures add up, and each target is the total so far”'],
  [/must be "latest"/, 'must be “Each figure is a level”'],
  [/must be "max"/, 'must be “The same people are counted again”'],
];

export const plainly = (said: string): string =>
  PLAINER.reduce((text, [words, plainer]) => text.replace(words, plainer), said).replace(/^./, (letter) =>
    letter.toUpperCase(),
  );

export function messageOf(error: unknown): string {
  const { code, requestId } = problemOf(error);
  const words = plainly(error instanceof Error ? error.message : String(error));
  return code === 'internal_error' ? `${words} It is ${String(requestId)}.` : words;
}

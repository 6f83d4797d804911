import type { Explanations } from '../../../platform/openapi/explained.decorator.js';

export const PROGRESS_DOCS = {
  ofLogframe: {
    does: [
      'Compares actuals with targets, counting the approved entries that are dated up to `asOf`.',
      'Each indicator is compared in three ways: period by period, `toDate` over the periods that have ended, and ' +
        '`overall` over the whole plan. Its `status` comes from `toDate.compared`, which leaves out actuals that had ' +
        'no target. Each result gets a `score` from its own indicators, and a `contribution` from the results under it.',
    ],
    fails: { invalid_input: '`from` is after `asOf`.' },
  },
  ofIndicator: {
    does:
      'Gives the same figures as the progress of the logframe, for one indicator. With `by`, the response also ' +
      'has `categories`: the figures for each category of that dimension, and a last row for what the entries ' +
      'leave unspecified. With `bySite`, it has `sites` in the same shape.',
    fails: {
      invalid_input: "`by` is not the name of one of the organisation's dimensions, or `from` is after `asOf`.",
    },
  },
  explain: {
    does:
      "Gives the working behind an indicator's progress: each step as a sentence with its numbers, the entries " +
      'that counted, and those that did not, each with its reason.',
  },
} satisfies Explanations;

import type { Explanations } from '../../../platform/openapi/explained.decorator.js';

export const SPENDING_DOCS = {
  ofLogframe: {
    does: [
      '`planned` is the whole budget, and `spent` is the approved expenses that are dated up to `asOf`. Both are ' +
        'given in total and by result, activity, category and budget line. Each list ends with an "Unassigned" row, ' +
        'so that it adds up to the total.',
      'Compare `percentSpent` with `percentElapsed` to see whether the money is going faster than the time.',
    ],
  },
} satisfies Explanations;

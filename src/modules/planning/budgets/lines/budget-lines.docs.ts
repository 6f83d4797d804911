import type { Explanations } from '../../../../platform/openapi/explained.decorator.js';

const INVALID_LINE =
  '`amount` is negative or has more decimal places than the currency, `currency` is not that of the logframe, ' +
  'or `end` is before `start`.';

export const BUDGET_LINES_DOCS = {
  create: {
    does:
      'Adds a planned amount. With an `activityId`, it also counts in the budget of that activity and of its ' +
      'result.',
    fails: {
      invalid_input: INVALID_LINE,
    },
  },
  update: {
    does: 'A budget line can be changed even when periods are closed.',
    fails: {
      invalid_input: INVALID_LINE,
    },
  },
  remove: {
    does: 'Its expenses still count as spent, under "Unassigned".',
    fails: {
      confirmation_required: 'It has expenses. Repeat the request with `?confirm=true`.',
      locked: 'One of its expenses is in a closed period.',
    },
  },
} satisfies Explanations;

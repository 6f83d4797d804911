import type { Explanations } from '../../../platform/openapi/explained.decorator.js';

export const RESULTS_DOCS = {
  list: {
    does:
      'The list is flat, and `parentId` links each result to its parent. The progress of the logframe gives the ' +
      'results in the order of the tree.',
  },
  create: {
    does:
      'Without a `parentId`, the result stands at the top of the tree. A parent must be of a higher level than ' +
      'its child, but levels may be skipped: an output can sit directly under an impact.',
    fails: {
      invalid_input: "`level` is not one of the logframe's `levels`, or the parent is not of a higher level.",
    },
  },
  update: {
    does:
      'A new `parentId` moves the result with everything under it, and null moves it to the top. A new `position` ' +
      'moves it among its siblings, which are renumbered.',
    fails: {
      invalid_input:
        "`level` is not one of the logframe's `levels`, or the result would not be below its parent and above its " +
        'children.',
    },
  },
  remove: {
    does:
      'Deletes the result and the results under it, with their indicators, periods, entries, activities, ' +
      'assumptions and learning notes. Budget lines and expenses stay. This cannot be undone.',
    fails: {
      confirmation_required: 'Something would be deleted with it. Repeat the request with `?confirm=true`.',
      locked: 'One of the periods or entries is in a closed period.',
      conflict: 'One of the indicators is used by the formula of an indicator that would stay.',
    },
  },
} satisfies Explanations;

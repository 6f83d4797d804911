import type { Explanations } from '../../../platform/openapi/explained.decorator.js';

export const LOGFRAMES_DOCS = {
  listAll: {
    does: 'Covers every organisation that you belong to. It is the quickest way to find a `logframeId`.',
  },
  create: {
    does:
      'The logframe starts empty, so add results to it next. A project can have several, such as one for each ' +
      'phase. Choose the `currency` with care: it cannot be changed once there are budget lines or expenses.',
    fails: {
      invalid_input: '`levels` holds a name twice.',
    },
  },
  update: {
    does: [
      'To close a period, set `lockedThrough` to its last day. Entries and expenses dated up to that day, and ' +
        'periods that end by then, can no longer be added, changed, approved or deleted. So review what is waiting ' +
        'first.',
      'If the `tolerance`, or the baseline or direction of an indicator, changes after a period was closed, that ' +
        'indicator has the flag `restated` until the change is undone or the period is reopened.',
      'To reopen, move `lockedThrough` back or set it to null, and give a `reason`, which the audit log keeps.',
    ],
    fails: {
      conflict:
        'The `currency` would change while there are budget lines or expenses. Or `levels` would lose a level that ' +
        'a result has, or put a result above its parent.',
      invalid_input: 'The request reopens a period without a `reason`, or `levels` holds a name twice.',
    },
  },
  trash: {
    does:
      'The logframe disappears from lists and totals, and its share links stop working. It can be restored for 30 ' +
      'days. After that it is deleted for good.',
    fails: {
      locked: 'It has a closed period. Clear its `lockedThrough` first.',
      confirmation_required: 'It holds results or other data. Repeat the request with `?confirm=true`.',
    },
  },
  restore: {
    does: 'The logframe comes back with all that it held. To find its id, list the logframes with `trashed=true`.',
    fails: {
      not_found: 'Its project is in the trash. Restore the project first.',
      conflict: 'The logframe is not in the trash.',
    },
  },
} satisfies Explanations;

import type { Explanations } from '../../../../platform/openapi/explained.decorator.js';

export const STATUS_UPDATES_DOCS = {
  create: {
    does:
      'The activity takes its `status` and `percentComplete` from its latest update, leaving aside any that is ' +
      'dated in the future. Status updates need no approval, and closed periods do not affect them.',
  },
  update: {
    does:
      'Use this to correct a mistake. To report a change in how the activity stands, post a new update, so that ' +
      'the history is kept.',
    who: 'A collector may do this only to a status update of their own.',
    fails: {
      forbidden: 'You are a collector, and someone else posted it.',
    },
  },
  remove: {
    does: 'If it was the latest, the activity goes back to the status of the update before it, or to `planned`.',
    who: 'A collector may do this only to a status update of their own.',
    fails: {
      forbidden: 'You are a collector, and someone else posted it.',
    },
  },
} satisfies Explanations;

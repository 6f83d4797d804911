import type { Explanations } from '../../../../platform/openapi/explained.decorator.js';

export const MILESTONES_DOCS = {
  create: {
    does:
      'From the day after `dueOn`, the dashboard lists the milestone as overdue, unless it is completed or its ' +
      'activity is cancelled.',
  },
  update: {
    does: 'Set `completedOn` to mark it as completed, or to null to take that back.',
  },
} satisfies Explanations;

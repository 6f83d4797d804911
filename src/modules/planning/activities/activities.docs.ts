import type { Explanations } from '../../../platform/openapi/explained.decorator.js';

export const ACTIVITIES_DOCS = {
  create: {
    does:
      'Adds a task to the work plan, under a result. Its `status` is `planned` until a status update says ' +
      'otherwise.',
    fails: {
      not_found: '`leadId` is not someone who can read the project.',
      invalid_input: '`end` is before `start`.',
    },
  },
  update: {
    does:
      '`deliverables` and `resources` each replace the whole list, so send every item that should stay. To change ' +
      'the `status`, post a status update.',
    fails: {
      not_found: '`leadId` is not someone who can read the project.',
      invalid_input: '`end` is before `start`.',
    },
  },
  remove: {
    does:
      'Its milestones and status updates are deleted with it. Its budget lines and their expenses stay, and count ' +
      'under "Unassigned" in the budget by activity.',
    fails: {
      confirmation_required:
        'It has milestones, status updates or budget lines. Repeat the request with `?confirm=true`.',
    },
  },
} satisfies Explanations;

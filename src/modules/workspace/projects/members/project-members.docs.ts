import type { Explanations } from '../../../../platform/openapi/explained.decorator.js';

export const PROJECT_MEMBERS_DOCS = {
  list: {
    who: 'Only leads and admins see email addresses. For others, `email` is null.',
  },
  get: {
    who: 'Only leads and admins see the email address. For others, `email` is null.',
  },
  create: {
    does:
      'A `viewer` reads the project, even if it is private. A `collector` also records entries and expenses. A ' +
      '`lead` also plans, approves and manages the team. Admins need no role, since they may do all this in every ' +
      'project.',
    fails: {
      not_found: 'The person is not a member of the organisation. Invite them first.',
      already_exists: 'The person already has a role in this project. Change it with `PATCH`.',
    },
  },
  update: {
    does: 'The new role holds from their next request. If they may no longer share, the share links that they made end.',
  },
  remove: {
    does:
      'They stay a member of the organisation, so they can still read the project unless it is private. What they ' +
      'recorded stays. Unless they are an admin, the share links that they made in the project end.',
  },
} satisfies Explanations;

import type { Explanations } from '../../../platform/openapi/explained.decorator.js';

export const ORGANISATIONS_DOCS = {
  list: {
    does: 'An API key gets the one organisation that it belongs to.',
  },
  remove: {
    does:
      'Deletes the organisation with all its projects, their figures and its audit log. There is no trash, so ' +
      'this cannot be undone. The accounts of its members stay.',
    fails: {
      locked: "One of its logframes has a closed period. Clear that logframe's `lockedThrough` first.",
      confirmation_required: 'It holds projects or other data. Repeat the request with `?confirm=true`.',
    },
  },
  leave: {
    does:
      'You lose your membership and your roles in all its projects. What you recorded stays. If you were an ' +
      'admin, the API keys and open invitations that you made are revoked.',
    fails: {
      last_admin: 'The organisation would be left with no admin. Appoint another first.',
    },
  },
} satisfies Explanations;

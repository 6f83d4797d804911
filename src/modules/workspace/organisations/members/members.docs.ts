import type { Explanations } from '../../../../platform/openapi/explained.decorator.js';

const LAST_ADMIN = 'The organisation would be left with no admin. Appoint another first.';

export const MEMBERS_DOCS = {
  list: {
    who: 'Only admins see email addresses. For others, `email` is null.',
  },
  get: {
    who: 'Only admins see the email address. For others, `email` is null.',
  },
  update: {
    does:
      'The new role holds from their next request. When an admin becomes a member, the API keys and open ' +
      'invitations that they made are revoked, because they have seen the tokens. Their share links end, except in ' +
      'projects that they lead.',
    fails: {
      last_admin: LAST_ADMIN,
    },
  },
  remove: {
    does:
      'They lose access to the organisation at once. Their account stays, and so does what they recorded. If they ' +
      'were an admin, the API keys and open invitations that they made are revoked. Their share links end.',
    fails: {
      last_admin: LAST_ADMIN,
    },
  },
} satisfies Explanations;

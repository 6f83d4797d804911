import type { Explanations } from '../../../../platform/openapi/explained.decorator.js';

export const USERS_DOCS = {
  register: {
    does:
      'Creates an account, but does not log you in: call `POST /auth/login` next. With an `invitationToken`, the ' +
      'new account also joins the organisation that invited it.',
    fails: {
      forbidden:
        'This service registers people by invitation only, and there is no `invitationToken`. Or the invitation is ' +
        'for another email address.',
      not_found: 'The invitation has been used, has expired or was revoked.',
      already_exists: 'An account with this email address exists.',
    },
  },
  update: {
    does:
      'Changes your name, your email address, or whether notifications also come by mail. A new address needs ' +
      'your `currentPassword`. It takes effect at once, and a notice goes to the old address.',
    fails: {
      forbidden:
        'You are changing the address, and the password is wrong. Or the account has no password, and this session ' +
        'began more than ten minutes ago.',
      already_exists: 'Another account has that email address.',
      invalid_input: 'You are changing the address, and `currentPassword` is missing.',
    },
  },
  close: {
    does:
      'Removes your name, your email address and your roles, and revokes your sessions and the API keys and ' +
      'invitations that you made. What you recorded stays, under the name "Former user". This cannot be undone.',
    fails: {
      forbidden:
        'The password is wrong. Or the account has no password, and this session began more than ten minutes ago.',
      last_admin: 'You are the only admin of an organisation. Appoint another first, or delete the organisation.',
    },
  },
} satisfies Explanations;

import type { Explanations } from '../../../../platform/openapi/explained.decorator.js';

export const INVITATIONS_DOCS = {
  create: {
    does:
      'Mails a link to a page where the person creates an account or logs in, and joins. It works once, for that ' +
      'email address, within seven days. The response shows the `token` once, in case you want to pass it on ' +
      'yourself. Inviting the same address again replaces the earlier invitation, whose link stops working.',
    fails: {
      already_exists: 'The person is already a member.',
    },
  },
  update: {
    does:
      'The link that was sent keeps working, and gives the new role. No mail is sent, and the expiry stays as it ' +
      'is.',
  },
  remove: {
    does: 'The link in the mail stops working at once.',
  },
  accept: {
    does:
      'Makes you a member of the organisation, with the role that the invitation gives. Someone who has no ' +
      'account yet sends the token to `POST /auth/register` instead.',
    who: 'The account must have the email address that was invited.',
    fails: {
      forbidden: 'The invitation is for another email address.',
      not_found: 'The invitation has been used, has expired or was revoked.',
    },
  },
} satisfies Explanations;

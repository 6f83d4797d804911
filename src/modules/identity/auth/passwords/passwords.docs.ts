import type { Explanations } from '../../../../platform/openapi/explained.decorator.js';

export const PASSWORDS_DOCS = {
  change: {
    does:
      'Sets the new password and revokes all your sessions, this one too. The response holds the tokens of a new ' +
      'session, so use those from now on.',
    fails: {
      forbidden: '`currentPassword` is wrong.',
      conflict: 'The account uses single sign-on, and has no password to change.',
    },
  },
  forgot: {
    does:
      'Mails a link to a page for choosing a new password. The link works once, within an hour. The response is ' +
      'the same whether or not the account exists. An account that only uses single sign-on gets a mail that says ' +
      'so, and no link.',
  },
  reset: {
    does:
      'For a program that shows its own form in place of the page that the link opens. It sets the password, ' +
      'revokes every session of the account, and removes its links to single sign-on. Log in afterwards.',
    fails: {
      not_found: 'The token has been used, has expired or is incomplete. Ask for a new link.',
    },
  },
} satisfies Explanations;

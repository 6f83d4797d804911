import type { Explanations } from '../../../../platform/openapi/explained.decorator.js';

export const IDENTITIES_DOCS = {
  link: {
    does:
      'Lets you use single sign-on for an account that you already have. Try single sign-on first, which fails ' +
      'with 409 `link_required` and a `linkToken`. Then log in with your password, and send the token and the ' +
      'password here.',
    fails: {
      forbidden:
        'The password is wrong. Or the account has no password, and this session began more than ten minutes ago.',
      already_exists: 'The identity is already linked to an account.',
      invalid_input: 'The `linkToken` is incomplete, or more than ten minutes old.',
    },
  },
  unlink: {
    does: 'The identity can no longer be used to sign in as you. Sessions that are already open stay open.',
    fails: {
      conflict: 'The account has no password, so you would have no way to log in.',
    },
  },
} satisfies Explanations;

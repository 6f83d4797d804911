import type { Explanations } from '../../../../platform/openapi/explained.decorator.js';

export const SSO_DOCS = {
  start: {
    does:
      'Open this address in a browser: it does not work from a script or from **Try it out**. It sets a cookie ' +
      'and redirects to the provider. The person then has ten minutes to sign in there, and is sent back to the ' +
      'callback.',
    fails: {
      invalid_input: "The origin of `returnTo` is neither this service's own nor listed in its `CORS_ORIGINS` setting.",
      not_found: 'Single sign-on is not set up on this service.',
      provider_unavailable: 'The identity provider cannot be reached.',
    },
  },
  callback: {
    does: [
      'You do not call this yourself. It starts a session for the person whom the provider vouches for, and gives ' +
        'a newcomer an account with no password.',
      'The response holds the tokens. If the start had a `returnTo`, the browser is redirected there instead, ' +
        'with `#refreshToken=...` or `#error=<code>`. If it had only an `invitationToken`, the response is a page ' +
        'that confirms the invitation.',
    ],
    fails: {
      invalid_credentials:
        'It was not started in this browser, it took more than ten minutes, the provider did not confirm it, or the ' +
        'account is deactivated.',
      forbidden:
        'The provider gave no verified email address, registration needs an invitation, or the invitation is for ' +
        'another address.',
      not_found: 'The invitation has been used, has expired or was revoked.',
      link_required:
        'An account with this email address exists. Its owner can log in and send the `linkToken` from this ' +
        'response to `POST /me/identities`.',
    },
  },
} satisfies Explanations;

import type { Explanations } from '../../../../platform/openapi/explained.decorator.js';

export const SIGN_INS_DOCS = {
  login: {
    does:
      'Starts a session. Send the `accessToken` with every other request, as `Authorization: Bearer ' +
      '<accessToken>`. It lasts 15 minutes. To carry on after that, send the `refreshToken` to `POST ' +
      '/auth/refresh`.',
    fails: {
      invalid_credentials:
        'The email address or the password is wrong, or the account is deactivated. The response does not say ' +
        'which.',
    },
  },
  refresh: {
    does:
      'Gives a new access token and a new refresh token, and keeps the session open for another 30 days. A ' +
      'refresh token works once. Using it a second time revokes the whole session, since it may have been stolen, ' +
      'so let only one part of your program do the refreshing. With `cookie`, a request whose response was lost can ' +
      'be repeated with the same `Idempotency-Key`, until the next token has been used.',
    fails: {
      forbidden: "`cookie` is set, and the request is not from one of this service's own pages.",
      invalid_credentials: 'The refresh token is used, expired or unknown, or its session was revoked. Log in again.',
    },
  },
  logout: {
    does:
      'Revokes the session that this request came with. Its access token and its refresh token stop working at ' +
      'once. Your other sessions stay open.',
  },
  endAll: {
    does:
      'Logs you out everywhere. All your access tokens and refresh tokens stop working at once. API keys are not ' +
      'affected.',
  },
  end: {
    does:
      'Logs out one device, such as a lost laptop. The tokens of that session stop working at once. `GET ' +
      '/me/sign-ins` lists the ids.',
  },
} satisfies Explanations;

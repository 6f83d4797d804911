import type { Explanations } from '../../../../platform/openapi/explained.decorator.js';

export const JWKS_DOCS = {
  list: {
    does:
      "A JSON Web Key Set, for another service that checks Plumbline's access tokens by itself. While the signing " +
      'key is being replaced, it holds both keys. A valid signature does not show whether the session has since ' +
      'been revoked.',
  },
} satisfies Explanations;

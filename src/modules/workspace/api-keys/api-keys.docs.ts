import type { Explanations } from '../../../platform/openapi/explained.decorator.js';

export const API_KEYS_DOCS = {
  create: {
    does: [
      'Copy the `token` from the response now, because it is never shown again. Send it as `Authorization: Bearer ' +
        '<token>` or in the `X-API-Key` header.',
      'A key with a `projectId` has its role in that project alone. A key without one has its role in every ' +
        'project that is not private, and an `admin` key reaches private projects too. The key is revoked if you ' +
        'stop being an admin.',
    ],
    fails: {
      invalid_input:
        '`expiresAt` is not in the future. Or there is a `projectId`, and the role is not `viewer`, `collector` or ' +
        '`lead`.',
    },
  },
  update: {
    does: 'The token stays the same. The role and the project cannot be changed: make a new key for that.',
    fails: {
      invalid_input: '`expiresAt` is not in the future.',
    },
  },
  remove: {
    does: 'The key stops working at once. What was recorded with it stays, but the share links made with it end.',
  },
} satisfies Explanations;

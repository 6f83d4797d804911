import type { Explanations } from '../../../platform/openapi/explained.decorator.js';

export const SHARE_LINKS_DOCS = {
  create: {
    does: [
      'Copy the `url` from the response now, because it is never shown again. Anyone who has it can open the ' +
        'report without an account, even if the project is private. The page shows approved figures, and no ' +
        "people's names, comments or evidence.",
      'The link works until it expires or is revoked, or until you may no longer share the logframe. Then it ends ' +
        'for good, and the admins are told. An expired or ended link opens a page with the status 410.',
    ],
    fails: {
      invalid_input: '`expiresAt` is not in the future.',
    },
  },
  update: {
    does:
      'The address stays the same, and the change shows the next time that the page is opened. A later ' +
      '`expiresAt` makes an expired link work again.',
    fails: {
      conflict: 'The link has ended, because its maker lost access. Make a new one.',
      invalid_input: '`expiresAt` is not in the future.',
    },
  },
  remove: {
    does: 'The address stops working at once, and cannot be brought back.',
  },
} satisfies Explanations;

import type { Explanations } from '../../../platform/openapi/explained.decorator.js';

export const NOTIFICATIONS_DOCS = {
  list: {
    does:
      'Notifications are kept for 90 days. Those about a project that you can no longer read are hidden. They ' +
      'also come by mail, unless you set `mailNotifications` to false with `PATCH /me`.',
  },
} satisfies Explanations;

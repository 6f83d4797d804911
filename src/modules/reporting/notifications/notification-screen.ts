import type { Notification } from './notification.entity.js';

type About = Pick<Notification, 'kind' | 'logframeId' | 'occasion'>;

const SCREENS: Record<Notification['kind'], string> = {
  review_requested: 'review',
  returned: 'returned',
  closed_before_review: 'returned',
  period_without_data: 'enter',
  share_link_ended: 'share',
};

/** Where in the console a notification is acted on. */
export function screenFor({ kind, logframeId, occasion }: About): string {
  // The occasion of a period without data ends in the period's last day.
  const view = kind === 'period_without_data' ? `?end=${occasion.slice(-10)}` : '';
  return `/logframes/${logframeId}/${SCREENS[kind]}${view}`;
}

import { useRouter } from '@tanstack/react-router';
import type { MouseEvent, ReactElement } from 'react';
import { write } from '../../api/queries.js';
import type { Schemas } from '../../api/types.js';
import { atTime } from '../../locale/index.js';
import { Button } from '../../parts/button.js';
import { reportFault } from '../../parts/messages.js';
import { Pager, usePage } from '../../parts/paged.js';
import { Screen } from '../../parts/screen.js';
import { Empty, Loaded } from '../../parts/states.js';

export function Notifications(): ReactElement {
  const [notifications, router] = [usePage('/me/notifications', {}), useRouter()];
  function open(event: MouseEvent, { id, screen, readAt }: Schemas['NotificationDto']): void {
    if (!readAt) write('post', '/me/notifications/{id}/read', { id }).catch(reportFault);
    if (event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    router.history.push(`/app${screen}`);
  }
  const hasUnread = notifications.data?.items.some(({ readAt }) => !readAt);
  return (
    <Screen
      title="Notifications"
      actions={
        hasUnread && <Button onPress={() => write('post', '/me/notifications/read', {})}>Mark all as read</Button>
      }
    >
      <Loaded from={[notifications]}>
        {(page) => (
          <>
            {page.total === 0 && <Empty title="You have no notifications." />}
            <ul className="rows">
              {page.items.map((notification) => (
                <li key={notification.id}>
                  <div>
                    <a href={`/app${notification.screen}`} onClick={(event) => open(event, notification)}>
                      {notification.title}
                    </a>{' '}
                    {!notification.readAt && <span className="badge ahead">New</span>}
                    <small>{notification.message}</small>
                  </div>
                  <small>{atTime(notification.createdAt)}</small>
                </li>
              ))}
            </ul>
            <Pager of={page} label="notifications" />
          </>
        )}
      </Loaded>
    </Screen>
  );
}

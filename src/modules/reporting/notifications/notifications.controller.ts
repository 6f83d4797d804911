import { Controller, Get, Param, Post, Query } from '@nestjs/common';
import { type Page, PageOf } from '../../../platform/http/paging.js';
import { Responds } from '../../../platform/http/responses.js';
import { ApiTag } from '../../../platform/openapi/api-tag.decorator.js';
import { Explained } from '../../../platform/openapi/explained.decorator.js';
import { SignedIn } from '../../identity/access/allow.decorator.js';
import { CurrentCaller, type Person } from '../../identity/access/scope.js';
import { NotificationDto, NotificationsQuery } from './notification.dto.js';
import { NOTIFICATIONS_DOCS } from './notifications.docs.js';
import { NotificationsService } from './notifications.service.js';

@ApiTag(
  'Notifications',
  'What needs your attention: something to review, returned or closed unreviewed, a missing report or an ended link.',
)
@Explained(NOTIFICATIONS_DOCS)
@Controller('api/v1/me/notifications')
export class NotificationsController {
  constructor(private readonly notifications: NotificationsService) {}

  @Get()
  @SignedIn({ peopleOnly: true })
  @Responds(200, 'List your notifications', PageOf(NotificationDto))
  list(@CurrentCaller() caller: Person, @Query() query: NotificationsQuery): Promise<Page<NotificationDto>> {
    return this.notifications.list(caller, query);
  }

  @Post('read')
  @SignedIn({ peopleOnly: true })
  @Responds(204, 'Mark all your notifications as read')
  markAllRead(@CurrentCaller() caller: Person): Promise<void> {
    return this.notifications.markAllRead(caller);
  }

  @Post(':id/read')
  @SignedIn({ peopleOnly: true })
  @Responds(204, 'Mark a notification as read')
  markRead(@CurrentCaller() caller: Person, @Param('id') id: string): Promise<void> {
    return this.notifications.markRead(caller, id);
  }
}

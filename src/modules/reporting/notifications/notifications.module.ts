import { Module } from '@nestjs/common';
import { MissingDataNews } from './missing-data-news.js';
import { NotificationsController } from './notifications.controller.js';
import { NotificationsService } from './notifications.service.js';
import { Notifier } from './notifier.js';
import { ReviewNews } from './review-news.js';

@Module({
  controllers: [NotificationsController],
  providers: [NotificationsService, Notifier, ReviewNews, MissingDataNews],
})
export class NotificationsModule {}

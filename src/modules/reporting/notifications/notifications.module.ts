import { Module } from '@nestjs/common';
import { MissingDataJob } from './missing-data.job.js';
import { NotificationsController } from './notifications.controller.js';
import { NotificationsService } from './notifications.service.js';
import { Notifier } from './notifier.js';
import { ReviewListener } from './review.listener.js';

@Module({
  controllers: [NotificationsController],
  providers: [NotificationsService, Notifier, ReviewListener, MissingDataJob],
})
export class NotificationsModule {}

import { Module } from '@nestjs/common';
import { ReviewQueueModule } from '../review-queue/review-queue.module.js';
import { MissingDataJob } from './missing-data.job.js';
import { NotificationsController } from './notifications.controller.js';
import { NotificationsService } from './notifications.service.js';
import { Notifier } from './notifier.js';
import { ReviewListener } from './review.listener.js';

@Module({
  imports: [ReviewQueueModule],
  controllers: [NotificationsController],
  providers: [NotificationsService, Notifier, ReviewListener, MissingDataJob],
  exports: [Notifier],
})
export class NotificationsModule {}

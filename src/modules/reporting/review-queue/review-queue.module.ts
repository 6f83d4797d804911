import { Module } from '@nestjs/common';
import { EntriesModule } from '../../collecting/entries/entries.module.js';
import { LogframesModule } from '../../planning/logframes/logframes.module.js';
import { ProgressModule } from '../progress/progress.module.js';
import { ReviewContext } from './review-context.js';
import { ReviewQueueController } from './review-queue.controller.js';
import { ReviewQueueService } from './review-queue.service.js';

@Module({
  imports: [LogframesModule, EntriesModule, ProgressModule],
  controllers: [ReviewQueueController],
  providers: [ReviewQueueService, ReviewContext],
  exports: [ReviewQueueService],
})
export class ReviewQueueModule {}

import { Controller, Get, Query } from '@nestjs/common';
import { type Page, PageOf } from '../../../platform/http/paging.js';
import { Responds } from '../../../platform/http/responses.js';
import { ApiTag } from '../../../platform/openapi/api-tag.decorator.js';
import { Explained } from '../../../platform/openapi/explained.decorator.js';
import { SignedIn } from '../../identity/access/allow.decorator.js';
import { type Caller, CurrentCaller } from '../../identity/access/scope.js';
import { REVIEW_QUEUE_DOCS } from './review-queue.docs.js';
import { AwaitingReviewDto, ReviewQueueQuery } from './review-queue.dto.js';
import { ReviewQueueService } from './review-queue.service.js';

@ApiTag('Review', 'What awaits your approval. The routes that approve and return are under Entries and Expenses.')
@Explained(REVIEW_QUEUE_DOCS)
@Controller('api/v1/review-queue')
export class ReviewQueueController {
  constructor(private readonly queue: ReviewQueueService) {}

  @Get()
  @SignedIn()
  @Responds(200, 'List the entries and expenses that await your review', PageOf(AwaitingReviewDto))
  list(@CurrentCaller() caller: Caller, @Query() query: ReviewQueueQuery): Promise<Page<AwaitingReviewDto>> {
    return this.queue.list(caller, query);
  }
}

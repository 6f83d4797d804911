import { Body, Controller, Delete, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { ConfirmQuery } from '../../../platform/http/dto.js';
import { type Page, PageOf } from '../../../platform/http/paging.js';
import { Responds } from '../../../platform/http/responses.js';
import { ApiTag } from '../../../platform/openapi/api-tag.decorator.js';
import { Explained } from '../../../platform/openapi/explained.decorator.js';
import { Allow } from '../../identity/access/allow.decorator.js';
import { type LogframeScope, Scope } from '../../identity/access/scope.js';
import {
  ApproveAllDto,
  ReturnAllDto,
  ReturnDto,
  ReviewOutcomeDto,
} from '../../planning/logframes/review/review.dto.js';
import { ENTRIES_DOCS } from './entries.docs.js';
import { EntriesService } from './entries.service.js';
import { EntrySaver } from './entry-saver.js';
import {
  CreateEntriesDto,
  CreateEntryDto,
  EntriesDto,
  EntriesQuery,
  EntryDto,
  SaveEntriesDto,
  UpdateEntryDto,
} from './entry.dto.js';

@ApiTag('Entries', 'What was achieved. An entry is one dated report for one indicator, and counts once it is approved.')
@Explained(ENTRIES_DOCS)
@Controller('api/v1/logframes/:logframeId/entries')
export class EntriesController {
  constructor(
    private readonly entries: EntriesService,
    private readonly saver: EntrySaver,
  ) {}

  @Get()
  @Allow('read')
  @Responds(200, 'List the entries of a logframe', PageOf(EntryDto))
  list(@Scope() scope: LogframeScope, @Query() query: EntriesQuery): Promise<Page<EntryDto>> {
    return this.entries.list(scope, query);
  }

  @Post()
  @Allow('enter')
  @Responds(201, 'Record an entry', EntryDto)
  create(@Scope() scope: LogframeScope, @Body() body: CreateEntryDto): Promise<EntryDto> {
    return this.entries.create(scope, body);
  }

  @Get(':id')
  @Allow('read')
  @Responds(200, 'Read an entry', EntryDto)
  get(@Scope() scope: LogframeScope, @Param('id') id: string): Promise<EntryDto> {
    return this.entries.get(scope, id);
  }

  @Patch(':id')
  @Allow('enter')
  @Responds(200, 'Change an entry', EntryDto)
  update(@Scope() scope: LogframeScope, @Param('id') id: string, @Body() body: UpdateEntryDto): Promise<EntryDto> {
    return this.entries.update(scope, id, body);
  }

  @Delete(':id')
  @Allow('enter')
  @Responds(204, 'Delete an entry')
  remove(@Scope() scope: LogframeScope, @Param('id') id: string, @Query() { confirm }: ConfirmQuery): Promise<void> {
    return this.entries.remove(scope, id, confirm);
  }

  @Post('batch')
  @Allow('enter')
  @Responds(201, 'Record up to 1,000 entries, all or none', EntriesDto)
  createBatch(@Scope() scope: LogframeScope, @Body() body: CreateEntriesDto): Promise<EntriesDto> {
    return this.entries.createBatch(scope, body);
  }

  @Post('save')
  @Allow('enter')
  @Responds(200, 'Record and change up to 1,000 entries, all or none', EntriesDto)
  save(@Scope() scope: LogframeScope, @Body() body: SaveEntriesDto): Promise<EntriesDto> {
    return this.saver.save(scope, body);
  }

  @Post(':id/approve')
  @Allow('approve')
  @Responds(200, 'Approve an entry, so that it counts', EntryDto)
  approve(@Scope() scope: LogframeScope, @Param('id') id: string): Promise<EntryDto> {
    return this.entries.review(scope, id);
  }

  @Post(':id/return')
  @Allow('approve')
  @Responds(200, 'Return an entry to its author, with a reason', EntryDto)
  return(@Scope() scope: LogframeScope, @Param('id') id: string, @Body() { reason }: ReturnDto): Promise<EntryDto> {
    return this.entries.review(scope, id, reason);
  }

  @Post('approve')
  @Allow('approve')
  @Responds(200, 'Approve many entries, all or none', ReviewOutcomeDto)
  approveAll(@Scope() scope: LogframeScope, @Body() body: ApproveAllDto): Promise<ReviewOutcomeDto> {
    return this.entries.reviewAll(scope, body);
  }

  @Post('return')
  @Allow('approve')
  @Responds(200, 'Return many entries, all or none', ReviewOutcomeDto)
  returnAll(@Scope() scope: LogframeScope, @Body() body: ReturnAllDto): Promise<ReviewOutcomeDto> {
    return this.entries.reviewAll(scope, body);
  }
}

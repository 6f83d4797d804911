import { Body, Controller, Delete, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { type Page, PageOf } from '../../../../platform/http/paging.js';
import { Responds } from '../../../../platform/http/responses.js';
import { ApiTag } from '../../../../platform/openapi/api-tag.decorator.js';
import { Allow } from '../../../identity/access/allow.decorator.js';
import { type LogframeScope, Scope } from '../../../identity/access/scope.js';
import {
  CreateLearningNoteDto,
  LearningNoteDto,
  LearningNotesQuery,
  UpdateLearningNoteDto,
} from './learning-note.dto.js';
import { LearningNotesService } from './learning-notes.service.js';

@ApiTag('Learning notes', 'What was found out about a result, and what was decided because of it.')
@Controller('api/v1/logframes/:logframeId/learning-notes')
export class LearningNotesController {
  constructor(private readonly learningNotes: LearningNotesService) {}

  @Get()
  @Allow('read')
  @Responds(200, 'List what was found and decided', PageOf(LearningNoteDto))
  list(@Scope() scope: LogframeScope, @Query() query: LearningNotesQuery): Promise<Page<LearningNoteDto>> {
    return this.learningNotes.list(scope, query);
  }

  @Post()
  @Allow('design')
  @Responds(201, 'Create a learning note', LearningNoteDto)
  create(@Scope() scope: LogframeScope, @Body() body: CreateLearningNoteDto): Promise<LearningNoteDto> {
    return this.learningNotes.create(scope, body);
  }

  @Get(':id')
  @Allow('read')
  @Responds(200, 'Read a learning note', LearningNoteDto)
  get(@Scope() scope: LogframeScope, @Param('id') id: string): Promise<LearningNoteDto> {
    return this.learningNotes.get(scope, id);
  }

  @Patch(':id')
  @Allow('design')
  @Responds(200, 'Change a learning note', LearningNoteDto)
  update(
    @Scope() scope: LogframeScope,
    @Param('id') id: string,
    @Body() body: UpdateLearningNoteDto,
  ): Promise<LearningNoteDto> {
    return this.learningNotes.update(scope, id, body);
  }

  @Delete(':id')
  @Allow('design')
  @Responds(204, 'Delete a learning note')
  remove(@Scope() scope: LogframeScope, @Param('id') id: string): Promise<void> {
    return this.learningNotes.remove(scope, id);
  }
}

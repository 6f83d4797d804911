import { Module } from '@nestjs/common';
import { AssumptionsController } from './assumptions/assumptions.controller.js';
import { AssumptionsService } from './assumptions/assumptions.service.js';
import { LearningNotesController } from './learning-notes/learning-notes.controller.js';
import { LearningNotesService } from './learning-notes/learning-notes.service.js';

@Module({
  controllers: [AssumptionsController, LearningNotesController],
  providers: [AssumptionsService, LearningNotesService],
})
export class NotesModule {}

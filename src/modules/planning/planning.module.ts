import { Module } from '@nestjs/common';
import { ActivitiesModule } from './activities/activities.module.js';
import { BudgetsModule } from './budgets/budgets.module.js';
import { IndicatorsModule } from './indicators/indicators.module.js';
import { LibraryModule } from './library/library.module.js';
import { LogframesModule } from './logframes/logframes.module.js';
import { NotesModule } from './notes/notes.module.js';
import { ResultsModule } from './results/results.module.js';
import { TemplatesModule } from './templates/templates.module.js';

/** What a project means to achieve, and with what work and money. */
@Module({
  imports: [
    LibraryModule,
    LogframesModule,
    ResultsModule,
    IndicatorsModule,
    NotesModule,
    ActivitiesModule,
    BudgetsModule,
    TemplatesModule,
  ],
})
export class PlanningModule {}

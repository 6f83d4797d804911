import { type DynamicModule, Module } from '@nestjs/common';
import { APP_FILTER, APP_GUARD, APP_INTERCEPTOR, APP_PIPE } from '@nestjs/core';
import { AccessGuard } from './modules/access/access.guard.js';
import { AccessModule } from './modules/access/access.module.js';
import { UnitOfWorkInterceptor } from './modules/access/unit-of-work.interceptor.js';
import { ActivitiesModule } from './modules/activities/activities.module.js';
import { ApiKeysModule } from './modules/api-keys/api-keys.module.js';
import { AuditModule } from './modules/audit/audit.module.js';
import { AuthModule } from './modules/auth/auth.module.js';
import { IdentityGuard } from './modules/auth/identity.guard.js';
import { BudgetsModule } from './modules/budgets/budgets.module.js';
import { EntriesModule } from './modules/entries/entries.module.js';
import { EvidenceModule } from './modules/evidence/evidence.module.js';
import { ExportsModule } from './modules/exports/exports.module.js';
import { ImportsModule } from './modules/imports/imports.module.js';
import { IndicatorsModule } from './modules/indicators/indicators.module.js';
import { LibraryModule } from './modules/library/library.module.js';
import { LogframesModule } from './modules/logframes/logframes.module.js';
import { NotesModule } from './modules/notes/notes.module.js';
import { NotificationsModule } from './modules/notifications/notifications.module.js';
import { OrganisationsModule } from './modules/organisations/organisations.module.js';
import { PortfolioModule } from './modules/portfolio/portfolio.module.js';
import { ProgressModule } from './modules/progress/progress.module.js';
import { ProjectsModule } from './modules/projects/projects.module.js';
import { ReportsModule } from './modules/reports/reports.module.js';
import { ResultsModule } from './modules/results/results.module.js';
import { ReviewQueueModule } from './modules/review-queue/review-queue.module.js';
import { SpendingModule } from './modules/spending/spending.module.js';
import { TemplatesModule } from './modules/templates/templates.module.js';
import type { Config } from './platform/config/config.js';
import { AnswerInterceptor } from './platform/http/answers.js';
import { ProblemFilter } from './platform/http/problem.filter.js';
import { BodyInterceptor } from './platform/http/request-body.js';
import { InputPipe } from './platform/http/validation.pipe.js';
import { PlatformModule } from './platform/platform.module.js';
import { RateLimitGuard } from './platform/rate-limits/rate-limit.guard.js';

const FEATURES = [
  AccessModule,
  AuditModule,
  AuthModule,
  OrganisationsModule,
  ProjectsModule,
  ApiKeysModule,
  LogframesModule,
  ResultsModule,
  IndicatorsModule,
  LibraryModule,
  EntriesModule,
  NotesModule,
  ActivitiesModule,
  BudgetsModule,
  EvidenceModule,
  ReviewQueueModule,
  TemplatesModule,
  ProgressModule,
  SpendingModule,
  PortfolioModule,
  ImportsModule,
  ExportsModule,
  ReportsModule,
  NotificationsModule,
];

/** The path of every request, in order. All of it is global, so that no route can go without. */
const REQUEST_PATH = [
  { provide: APP_GUARD, useClass: IdentityGuard },
  { provide: APP_GUARD, useClass: RateLimitGuard },
  { provide: APP_GUARD, useClass: AccessGuard },
  { provide: APP_INTERCEPTOR, useClass: BodyInterceptor },
  { provide: APP_INTERCEPTOR, useClass: UnitOfWorkInterceptor },
  { provide: APP_INTERCEPTOR, useClass: AnswerInterceptor },
  { provide: APP_PIPE, useClass: InputPipe },
  { provide: APP_FILTER, useClass: ProblemFilter },
];

@Module({ imports: FEATURES, providers: REQUEST_PATH })
export class AppModule {
  static register(config: Config): DynamicModule {
    return { module: AppModule, imports: [PlatformModule.register(config)] };
  }
}

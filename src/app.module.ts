import { type DynamicModule, Module } from '@nestjs/common';
import { APP_FILTER, APP_GUARD, APP_INTERCEPTOR, APP_PIPE } from '@nestjs/core';
import { CollectingModule } from './modules/collecting/collecting.module.js';
import { AccessGuard } from './modules/identity/access/access.guard.js';
import { UnitOfWorkInterceptor } from './modules/identity/access/unit-of-work.interceptor.js';
import { NamesInterceptor } from './modules/identity/audit/names.interceptor.js';
import { IdentityGuard } from './modules/identity/auth/identity.guard.js';
import { IdentityModule } from './modules/identity/identity.module.js';
import { PlanningModule } from './modules/planning/planning.module.js';
import { ReportingModule } from './modules/reporting/reporting.module.js';
import { WorkspaceModule } from './modules/workspace/workspace.module.js';
import type { Config } from './platform/config/config.js';
import { ProblemFilter } from './platform/http/problem.filter.js';
import { BodyInterceptor } from './platform/http/request-body.js';
import { ResponseInterceptor } from './platform/http/responses.js';
import { RequestValidationPipe } from './platform/http/validation.pipe.js';
import { PlatformModule } from './platform/platform.module.js';
import { RateLimitGuard } from './platform/rate-limits/rate-limit.guard.js';

/** The path of every request, in order. All of it is global, so that no route can go without. */
const REQUEST_PATH = [
  { provide: APP_GUARD, useClass: IdentityGuard },
  { provide: APP_GUARD, useClass: RateLimitGuard },
  { provide: APP_GUARD, useClass: AccessGuard },
  { provide: APP_INTERCEPTOR, useClass: BodyInterceptor },
  { provide: APP_INTERCEPTOR, useClass: UnitOfWorkInterceptor },
  { provide: APP_INTERCEPTOR, useClass: NamesInterceptor },
  { provide: APP_INTERCEPTOR, useClass: ResponseInterceptor },
  { provide: APP_PIPE, useClass: RequestValidationPipe },
  { provide: APP_FILTER, useClass: ProblemFilter },
];

@Module({
  imports: [IdentityModule, WorkspaceModule, PlanningModule, CollectingModule, ReportingModule],
  providers: REQUEST_PATH,
})
export class AppModule {
  static register(config: Config): DynamicModule {
    return { module: AppModule, imports: [PlatformModule.register(config)] };
  }
}

import { type DynamicModule, Module } from '@nestjs/common';
import { EventEmitterModule } from '@nestjs/event-emitter';
import { TerminusModule } from '@nestjs/terminus';
import { RevisionedCache } from './cache/cache.js';
import { SharedStore } from './cache/shared-store.js';
import { Config } from './config/config.js';
import { ConsoleLinks } from './console/console-links.js';
import { ConsoleController } from './console/console.controller.js';
import { DatabaseModule } from './database/database.module.js';
import { Expiry } from './database/expiry.js';
import { Events } from './events/events.js';
import { HealthController } from './health/health.controller.js';
import { Idempotency } from './idempotency/idempotency.js';
import { Jobs } from './jobs/jobs.js';
import { QueueMetrics } from './jobs/queue-metrics.js';
import { ErrorReporter } from './logging/error-reporter.js';
import { LoggingModule } from './logging/logging.module.js';
import { Mailer } from './mail/mailer.js';
import { MetricsModule } from './metrics/metrics.module.js';
import { ApiDocument } from './openapi/api-document.js';
import { DocsController } from './openapi/docs.controller.js';
import { AssetsController } from './pages/assets.controller.js';
import { RateLimitsModule } from './rate-limits/rate-limits.module.js';
import { SharedRedis } from './redis/shared-redis.js';
import { Sealer } from './secrets/sealer.js';

const SERVICES = [
  ApiDocument,
  ConsoleLinks,
  ErrorReporter,
  RevisionedCache,
  Events,
  Expiry,
  Idempotency,
  Jobs,
  Mailer,
  Sealer,
  SharedRedis,
];

/** What every feature may inject, and the routes that belong to none. */
@Module({})
export class PlatformModule {
  static register(config: Config): DynamicModule {
    return {
      module: PlatformModule,
      global: true,
      imports: [
        LoggingModule,
        MetricsModule,
        DatabaseModule,
        RateLimitsModule,
        EventEmitterModule.forRoot(),
        TerminusModule.forRoot({ logger: false }),
      ],
      controllers: [
        HealthController,
        DocsController,
        AssetsController,
        ...(config.settings.CONSOLE ? [ConsoleController] : []),
      ],
      providers: [{ provide: Config, useValue: config }, QueueMetrics, SharedStore, ...SERVICES],
      exports: [Config, ...SERVICES],
    };
  }
}

import { MikroORM } from '@mikro-orm/postgresql';
import { applyDecorators, Controller, Get, Res, ServiceUnavailableException } from '@nestjs/common';
import { ApiOperation, ApiResponse } from '@nestjs/swagger';
import {
  HealthCheck,
  HealthCheckService,
  type HealthIndicatorFunction,
  HealthIndicatorService,
} from '@nestjs/terminus';
import type { FastifyReply } from 'fastify';
import { Public } from '../http/public.js';
import { ApiTag } from '../openapi/api-tag.decorator.js';
import { Explained } from '../openapi/explained.decorator.js';
import { SharedRedis } from '../redis/shared-redis.js';
import { withTimeout } from '../with-timeout.js';
import { HEALTH_DOCS } from './health.docs.js';

const CHECK_TIMEOUT_MS = 1500;

/** Terminus's own examples have messages and timings, which these routes leave out. */
function ExampleReports(...checked: string[]): MethodDecorator {
  const all = (status: string): object => Object.fromEntries(checked.map((name) => [name, { status }]));
  return applyDecorators(
    ApiResponse({ status: 200, example: { status: 'ok', info: all('up'), error: {}, details: all('up') } }),
    ApiResponse({
      status: 503,
      example: {
        status: checked.length > 0 ? 'error' : 'shutting_down',
        info: {},
        error: all('down'),
        details: all('down'),
      },
    }),
  );
}

@ApiTag('Health', 'Whether the service is up, for load balancers and monitoring.', { rank: 2 })
@Explained(HEALTH_DOCS)
@Controller('health')
export class HealthController {
  constructor(
    private readonly health: HealthCheckService,
    private readonly indicators: HealthIndicatorService,
    private readonly orm: MikroORM,
    private readonly redis: SharedRedis,
  ) {}

  @Get()
  @Public()
  @HealthCheck({ noCache: false })
  @ExampleReports('database', 'redis')
  @ApiOperation({ summary: 'Check everything that the service uses' })
  all(@Res() reply: FastifyReply): Promise<void> {
    return this.report(reply, [
      this.database(),
      ...(this.redis.isConfigured ? [this.probe('redis', () => this.redis.ping())] : []),
    ]);
  }

  @Get('ready')
  @Public()
  @HealthCheck({ noCache: false })
  @ExampleReports('database')
  @ApiOperation({ summary: 'Check that requests can be served, which needs only PostgreSQL' })
  ready(@Res() reply: FastifyReply): Promise<void> {
    return this.report(reply, [this.database()]);
  }

  @Get('live')
  @Public()
  @HealthCheck({ noCache: false })
  @ExampleReports()
  @ApiOperation({ summary: 'Check that the process responds' })
  live(@Res() reply: FastifyReply): Promise<void> {
    return this.report(reply, []);
  }

  private database(): HealthIndicatorFunction {
    return this.probe('database', () => this.orm.em.getConnection().execute('select 1'));
  }

  /** Says only up or down: the route is public, and an error would name hosts. */
  private probe(name: string, ping: () => Promise<unknown>): HealthIndicatorFunction {
    const indicator = this.indicators.check(name);
    return () =>
      withTimeout(ping(), CHECK_TIMEOUT_MS).then(
        () => indicator.up(),
        () => indicator.down(),
      );
  }

  /** A failed check keeps Terminus's shape rather than becoming a problem, so that it says what is down. */
  private async report(reply: FastifyReply, checks: HealthIndicatorFunction[]): Promise<void> {
    try {
      void reply.send(await this.health.check(checks));
    } catch (error) {
      if (!(error instanceof ServiceUnavailableException)) throw error;
      void reply.code(503).send(error.getResponse());
    }
  }
}

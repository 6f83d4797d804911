import { Injectable, type OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyInstance } from 'fastify';
import { Metrics } from './metrics.js';

const LATENCY_BUCKETS = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10];

/** Measures in a hook of the server, so that refused and unrouted requests are counted too. */
@Injectable()
export class RequestMetrics implements OnModuleInit {
  constructor(
    private readonly metrics: Metrics,
    private readonly host: HttpAdapterHost,
  ) {}

  onModuleInit(): void {
    const { metrics } = this;
    const latency = metrics.histogram(
      'http_request_duration_seconds',
      'Time to answer, by route template.',
      ['method', 'route'],
      LATENCY_BUCKETS,
    );
    const errors = metrics.counter('http_errors_total', 'Answers with a status of 500 or more.', ['status', 'route']);
    const refusals = metrics.counter('http_refusals_total', 'Answers with a status from 400 to 499.', ['status']);
    this.host.httpAdapter
      .getInstance<FastifyInstance>()
      .addHook('onResponse', ({ method, routeOptions }, reply, done) => {
        const [route, status] = [routeOptions.url ?? 'none', reply.statusCode];
        latency.observe({ method, route }, reply.elapsedTime / 1000);
        if (status >= 500) errors.inc({ status, route });
        else if (status >= 400) refusals.inc({ status });
        done();
      });
  }
}

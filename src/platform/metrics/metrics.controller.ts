import { Controller, Get, Headers, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Config } from '../config/config.js';
import { noSuchAddress, Problem } from '../http/problem.js';
import { Public } from '../http/public.js';
import { hashToken } from '../secrets/tokens.js';
import { Metrics } from './metrics.js';

@ApiExcludeController()
@Controller('metrics')
export class MetricsController {
  constructor(
    private readonly config: Config,
    private readonly metrics: Metrics,
  ) {}

  @Get()
  @Public()
  async scrape(@Res() reply: FastifyReply, @Headers('authorization') authorization = ''): Promise<void> {
    const { METRICS_TOKEN } = this.config.settings;
    if (!METRICS_TOKEN && this.config.isProduction) throw noSuchAddress();
    // Hashes are compared, so that the time taken says nothing about the token.
    if (METRICS_TOKEN && hashToken(authorization.replace(/^bearer +/i, '')) !== hashToken(METRICS_TOKEN))
      throw new Problem('unauthenticated', 'Send the metrics token as "Authorization: Bearer <token>".');
    const { registry } = this.metrics;
    await reply.type(registry.contentType).send(await registry.metrics());
  }
}

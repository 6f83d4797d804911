import { createParamDecorator } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';

export const UserAgent = createParamDecorator(
  (_: unknown, context) => context.switchToHttp().getRequest<FastifyRequest>().headers['user-agent'],
);

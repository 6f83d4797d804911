import { Controller, Get, Param, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { notFound } from '../http/problem.js';
import { Public } from '../http/public.js';
import { ASSETS, KEEP_FOR_GOOD } from './assets.js';

@ApiExcludeController()
@Controller('assets')
export class AssetsController {
  @Get(':name')
  @Public()
  get(@Param('name') name: string, @Res() reply: FastifyReply): void {
    const asset = ASSETS.find(({ hashedName }) => hashedName === name);
    if (!asset) throw notFound('file');
    void reply.type(asset.type).header('cache-control', KEEP_FOR_GOOD).send(asset.content);
  }
}

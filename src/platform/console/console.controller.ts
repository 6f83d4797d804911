import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { Controller, Get, Param, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { notFound } from '../http/problem.js';
import { Public } from '../http/public.js';
import { errorCode } from '../operator-error.js';
import { PACKAGE_ROOT } from '../package-info.js';
import { ASSET_TYPES, KEEP_FOR_GOOD } from '../pages/assets.js';
import { CONSOLE_PATH } from './console-links.js';

const BUILT = join(PACKAGE_ROOT, 'dist', 'web');

const ASSET_NAME = /^[\w-]+\.\w+$/;

/** Read on each request, since `npm run dev` builds the console again under a running service. */
const readBuilt = (...path: string[]): Promise<Buffer> =>
  readFile(join(BUILT, ...path)).catch((error: unknown) => {
    throw errorCode(error) === 'ENOENT' ? notFound('file') : error;
  });

@ApiExcludeController()
@Controller(CONSOLE_PATH)
export class ConsoleController {
  @Get('assets/:name')
  @Public()
  async asset(@Param('name') name: string, @Res() reply: FastifyReply): Promise<void> {
    const type = ASSET_TYPES[extname(name).slice(1)];
    if (!type || !ASSET_NAME.test(name)) throw notFound('file');
    const content = await readBuilt('assets', name);
    await reply.type(type).header('cache-control', KEEP_FOR_GOOD).send(content);
  }

  /** Every screen is this one page, which reads the address itself. */
  @Get(['', '*'])
  @Public()
  async page(@Res() reply: FastifyReply): Promise<void> {
    const content = await readBuilt('index.html');
    await reply.type('text/html; charset=utf-8').send(content);
  }
}

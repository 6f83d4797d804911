import { Controller, Get, Headers, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Config } from '../config/config.js';
import { CONSOLE_PATH } from '../console/console-links.js';
import { Public } from '../http/public.js';
import { sendPage } from '../pages/page.js';
import { ApiDocument } from './api-document.js';
import { docsPage } from './docs-page.js';

@ApiExcludeController()
@Controller()
export class DocsController {
  constructor(
    private readonly document: ApiDocument,
    private readonly config: Config,
  ) {}

  @Get()
  @Public()
  home(@Headers('accept') accept: string | undefined, @Res() reply: FastifyReply): void {
    const isBrowser = accept?.includes('text/html');
    void reply.redirect(isBrowser && this.config.settings.CONSOLE ? CONSOLE_PATH : '/docs', 302);
  }

  @Get('docs')
  @Public()
  docs(@Res() reply: FastifyReply): void {
    sendPage(reply, docsPage());
  }

  @Get('openapi.json')
  @Public()
  openApi(@Res() reply: FastifyReply): void {
    void reply.type('application/json').send(this.document.toJson());
  }
}

import { Controller, Get, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Public } from '../http/public.js';
import { sendPage } from '../pages/page.js';
import { ApiDocument } from './api-document.js';
import { docsPage } from './docs-page.js';

@ApiExcludeController()
@Controller()
export class DocsController {
  constructor(private readonly document: ApiDocument) {}

  @Get()
  @Public()
  home(@Res() reply: FastifyReply): void {
    void reply.redirect('/docs', 302);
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

import { Controller, Get, Post, Req, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { ConsoleLinks } from '../../../../platform/console/console-links.js';
import { Public } from '../../../../platform/http/public.js';
import { sendPage } from '../../../../platform/pages/page.js';
import { readForm, submitForm, tokenIn } from '../../../../platform/pages/submit-form.js';
import { StrictlyLimited } from '../../../../platform/rate-limits/strictly-limited.decorator.js';
import { ResetPasswordDto } from './password.dto.js';
import { PasswordsService } from './passwords.service.js';
import { resetDone, resetForm } from './reset-pages.js';

@ApiExcludeController()
@Controller('reset-password')
export class ResetPageController {
  constructor(
    private readonly passwords: PasswordsService,
    private readonly consoleLinks: ConsoleLinks,
  ) {}

  /** Only shows the form: mail scanners open links, and must not use them up. */
  @Get()
  @Public()
  async show(@Req() { query }: FastifyRequest, @Res() reply: FastifyReply): Promise<void> {
    await this.passwords.findReset(tokenIn(query));
    sendPage(reply, resetForm(tokenIn(query)));
  }

  @Post()
  @Public()
  @StrictlyLimited('reset-password', 'token')
  submit(@Req() request: FastifyRequest, @Res() reply: FastifyReply): Promise<void> {
    return submitForm(
      reply,
      async () =>
        this.passwords.reset(await readForm(ResetPasswordDto, request)).then(() => resetDone(this.consoleLinks.to())),
      (error) => resetForm(tokenIn(request.body), error),
    );
  }
}

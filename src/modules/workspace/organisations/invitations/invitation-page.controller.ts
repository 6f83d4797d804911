import { Controller, Get, Post, Req, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { ReactElement } from 'react';
import { ConsoleLinks } from '../../../../platform/console/console-links.js';
import { Transactions } from '../../../../platform/database/transactions.js';
import { Public } from '../../../../platform/http/public.js';
import { sendPage } from '../../../../platform/pages/page.js';
import { readForm, submitForm, tokenIn } from '../../../../platform/pages/submit-form.js';
import { StrictlyLimited } from '../../../../platform/rate-limits/strictly-limited.decorator.js';
import { InvitationPresented } from '../../../identity/auth/auth.events.js';
import { SessionsService } from '../../../identity/auth/sessions/sessions.service.js';
import { RegistrationService } from '../../../identity/auth/users/registration.service.js';
import { invitationDone, invitationForm, type InvitationView } from './invitation-pages.js';
import { JoinForm, RegisterAndJoinForm } from './invitation.dto.js';
import { InvitationsService } from './invitations.service.js';

@ApiExcludeController()
@Controller('accept-invitation')
export class InvitationPageController {
  constructor(
    private readonly consoleLinks: ConsoleLinks,
    private readonly transactions: Transactions,
    private readonly invitations: InvitationsService,
    private readonly registration: RegistrationService,
    private readonly sessions: SessionsService,
  ) {}

  @Get()
  @Public()
  async show(@Req() { query }: FastifyRequest, @Res() reply: FastifyReply): Promise<void> {
    sendPage(reply, invitationForm(await this.viewOf(tokenIn(query))));
  }

  /** It checks a password, so it draws on the same budget as logging in. */
  @Post()
  @Public()
  @StrictlyLimited('login', 'email')
  async submit(@Req() request: FastifyRequest, @Res() reply: FastifyReply): Promise<void> {
    const view = await this.viewOf(tokenIn(request.body));
    const join = async (): Promise<ReactElement> => {
      await (view.account === 'none' ? this.registerAndJoin(request) : this.logInAndJoin(request));
      return invitationDone(view, this.consoleLinks.to());
    };
    await submitForm(reply, join, (error) => invitationForm(view, error));
  }

  private async registerAndJoin(request: FastifyRequest): Promise<void> {
    const { token, ...account } = await readForm(RegisterAndJoinForm, request);
    await this.registration.register({ ...account, invitationToken: token });
  }

  private async logInAndJoin(request: FastifyRequest): Promise<void> {
    const { token, ...credentials } = await readForm(JoinForm, request);
    const user = await this.sessions.checkCredentials(credentials);
    await this.transactions.write({ userId: user.id }, () =>
      this.invitations.accept(new InvitationPresented(user, token)),
    );
  }

  private async viewOf(token: string): Promise<InvitationView> {
    return { token, ...(await this.invitations.preview(token)) };
  }
}

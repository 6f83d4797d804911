import { Body, Controller, Delete, Get, Param, Post, Query, Req, Res } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Config } from '../../../../platform/config/config.js';
import { type Page, PageOf } from '../../../../platform/http/paging.js';
import { invalid } from '../../../../platform/http/problem.js';
import { Public } from '../../../../platform/http/public.js';
import { Responds } from '../../../../platform/http/responses.js';
import { ApiTag } from '../../../../platform/openapi/api-tag.decorator.js';
import { Explained } from '../../../../platform/openapi/explained.decorator.js';
import { StrictlyLimited } from '../../../../platform/rate-limits/strictly-limited.decorator.js';
import { SignedIn } from '../../access/allow.decorator.js';
import { CurrentCaller, type Person } from '../../access/scope.js';
import { RefreshCookie } from './refresh-cookie.js';
import { SessionsService } from './sessions.service.js';
import { LoginDto, RefreshDto, SignInDto, SignInOptionsDto, SignInsQuery, TokensDto } from './sign-in.dto.js';
import { SIGN_INS_DOCS } from './sign-ins.docs.js';
import { UserAgent } from './user-agent.decorator.js';

@ApiTag('Account')
@Explained(SIGN_INS_DOCS)
@Controller('api/v1')
export class SignInsController {
  constructor(
    private readonly config: Config,
    private readonly sessions: SessionsService,
    private readonly cookie: RefreshCookie,
  ) {}

  @Get('auth/options')
  @Public()
  @Responds(200, 'Read how people get in here', SignInOptionsDto)
  options(): SignInOptionsDto {
    const { REGISTRATION, OIDC_ISSUER } = this.config.settings;
    return { registration: REGISTRATION, singleSignOn: OIDC_ISSUER !== undefined };
  }

  @Post('auth/login')
  @Public()
  @StrictlyLimited('login', 'email')
  @Responds(200, 'Log in', TokensDto)
  login(
    @Body() body: LoginDto,
    @Res({ passthrough: true }) reply: FastifyReply,
    @UserAgent() userAgent?: string,
  ): Promise<TokensDto> {
    return this.cookie.deliver(reply, body, () => this.sessions.login(body, userAgent));
  }

  @Post('auth/refresh')
  @Public()
  @Responds(200, 'Trade a refresh token for a new pair of tokens', TokensDto)
  refresh(
    @Body() body: RefreshDto,
    @Req() request: FastifyRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<TokensDto> {
    if (!body.cookie) {
      if (body.refreshToken === undefined) throw invalid('refreshToken', 'is required');
      return this.sessions.refresh(body.refreshToken);
    }
    if (body.refreshToken !== undefined) throw invalid('refreshToken', 'cannot go with cookie, which holds the token');
    const retryKey = request.headers['idempotency-key']?.toString();
    return this.cookie.deliver(reply, body, () => this.sessions.refresh(this.cookie.read(request), retryKey));
  }

  @Post('auth/logout')
  @SignedIn({ peopleOnly: true })
  @Responds(204, 'Log out')
  async logout(@CurrentCaller() caller: Person, @Res({ passthrough: true }) reply: FastifyReply): Promise<void> {
    await this.sessions.revoke(caller, caller.sessionId);
    this.cookie.clear(reply);
  }

  @Get('me/sign-ins')
  @SignedIn({ peopleOnly: true })
  @Responds(200, 'List your sessions', PageOf(SignInDto))
  list(@CurrentCaller() caller: Person, @Query() query: SignInsQuery): Promise<Page<SignInDto>> {
    return this.sessions.list(caller, query);
  }

  @Delete('me/sign-ins')
  @SignedIn({ peopleOnly: true })
  @Responds(204, 'Revoke all your sessions, this one too')
  endAll(@CurrentCaller() caller: Person): Promise<void> {
    return this.sessions.revokeAll(caller.id);
  }

  @Delete('me/sign-ins/:id')
  @SignedIn({ peopleOnly: true })
  @Responds(204, 'Revoke one of your sessions')
  end(@CurrentCaller() caller: Person, @Param('id') id: string): Promise<void> {
    return this.sessions.revoke(caller, id);
  }
}

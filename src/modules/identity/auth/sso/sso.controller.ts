import { Controller, Get, Query, Req, Res } from '@nestjs/common';
import { ApiResponse } from '@nestjs/swagger';
import { parseCookie, stringifySetCookie } from 'cookie';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Config } from '../../../../platform/config/config.js';
import { omitUndefined } from '../../../../platform/database/conditions.js';
import { MINUTE } from '../../../../platform/durations.js';
import { invalid, Problem } from '../../../../platform/http/problem.js';
import { Public } from '../../../../platform/http/public.js';
import { Responds } from '../../../../platform/http/responses.js';
import { ApiTag } from '../../../../platform/openapi/api-tag.decorator.js';
import { Explained } from '../../../../platform/openapi/explained.decorator.js';
import { ApiProblemResponse } from '../../../../platform/openapi/problem.dto.js';
import { sendPage } from '../../../../platform/pages/page.js';
import { Sealer } from '../../../../platform/secrets/sealer.js';
import { RefreshCookie } from '../sessions/refresh-cookie.js';
import { SessionsService } from '../sessions/sessions.service.js';
import { TokensDto } from '../sessions/sign-in.dto.js';
import { UserAgent } from '../sessions/user-agent.decorator.js';
import { IdentitiesService } from './identities.service.js';
import { CALLBACK_PATH, type Challenge, IdentityProvider } from './identity-provider.js';
import { invitationAcceptedPage } from './sso-pages.js';
import { SSO_DOCS } from './sso.docs.js';
import { StartSsoQuery } from './sso.dto.js';

const COOKIE = 'plumbline_sso';
const TIME_TO_SIGN_IN = 10 * MINUTE;

type Pending = StartSsoQuery & { challenge: Challenge };

/** A fragment is never sent to a server, so what it holds stays out of logs and referrers. */
const withFragment = (url: string, fields: Record<string, string>): string =>
  Object.assign(new URL(url), { hash: new URLSearchParams(fields).toString() }).href;

@ApiTag('Single sign-on', 'Sign in through an OpenID Connect provider, where the operator has set one up.')
@Explained(SSO_DOCS)
@Controller('api/v1/auth/sso')
export class SsoController {
  constructor(
    private readonly config: Config,
    private readonly sealer: Sealer,
    private readonly provider: IdentityProvider,
    private readonly identities: IdentitiesService,
    private readonly sessions: SessionsService,
    private readonly refreshCookie: RefreshCookie,
  ) {}

  @Get('start')
  @Public()
  @Responds(302, 'Send a browser to the identity provider')
  async start(@Query() query: StartSsoQuery, @Res() reply: FastifyReply): Promise<void> {
    const [own, wanted] = [new URL(this.config.publicUrl).origin, URL.parse(query.returnTo ?? '')?.origin ?? ''];
    if (query.cookie && wanted !== own) throw invalid('returnTo', `must be a URL at ${own}, since cookie is set`);
    if (query.returnTo && ![own, ...this.config.settings.CORS_ORIGINS].includes(wanted))
      throw invalid('returnTo', 'must be a URL at an origin listed in CORS_ORIGINS');
    const { url, challenge } = await this.provider.begin();
    this.setCookie(
      reply,
      this.sealer.seal(COOKIE, { ...query, challenge } satisfies Pending, TIME_TO_SIGN_IN),
      TIME_TO_SIGN_IN,
    );
    void reply.redirect(url, 302);
  }

  @Get('callback')
  @Public()
  @Responds(200, 'Finish single sign-on, when the provider sends the browser back', TokensDto)
  @ApiResponse({ status: 302, description: 'To `returnTo`, with `refreshToken` or `error` in the fragment.' })
  @ApiProblemResponse('forbidden', 'The provider gave no verified address, or registration needs an invitation.')
  @ApiProblemResponse('not_found', 'The invitation has been used, has expired or was revoked.')
  @ApiProblemResponse(
    'link_required',
    'An account with this address exists. Its owner can link it with the `linkToken`.',
  )
  async callback(
    @Req() request: FastifyRequest,
    @Res() reply: FastifyReply,
    @UserAgent() userAgent?: string,
  ): Promise<void> {
    const pending = this.sealer.open(COOKIE, parseCookie(request.headers.cookie ?? '')[COOKIE] ?? '') as
      Pending | undefined;
    if (!pending)
      throw new Problem(
        'invalid_credentials',
        'This sign-in was not begun in this browser, or took too long. Start again.',
      );
    this.setCookie(reply, '', 0);
    const { challenge, returnTo, invitationToken, cookie } = pending;
    try {
      const verified = await this.provider.complete(request.url.replace(/^[^?]*/, ''), challenge);
      const user = await this.identities.userFor(verified, invitationToken);
      if (invitationToken && !returnTo) {
        sendPage(reply, invitationAcceptedPage());
        return;
      }
      const tokens = await this.sessions.start(user, userAgent);
      if (cookie) this.refreshCookie.set(reply, tokens);
      if (!returnTo) void reply.send(tokens);
      else
        void reply.redirect(withFragment(returnTo, cookie ? {} : { refreshToken: String(tokens.refreshToken) }), 302);
    } catch (error) {
      if (!returnTo || !(error instanceof Problem)) throw error;
      void reply.redirect(
        withFragment(returnTo, { error: error.code, ...omitUndefined({ linkToken: error.extras.linkToken }) }),
        302,
      );
    }
  }

  private setCookie(reply: FastifyReply, value: string, lifetime: number): void {
    const secure = this.config.publicUrl.startsWith('https:');
    void reply.header(
      'set-cookie',
      stringifySetCookie({
        name: COOKIE,
        value,
        path: CALLBACK_PATH,
        httpOnly: true,
        sameSite: 'lax',
        secure,
        maxAge: lifetime / 1000,
      }),
    );
  }
}

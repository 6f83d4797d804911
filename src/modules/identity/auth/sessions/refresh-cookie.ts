import { Injectable } from '@nestjs/common';
import { parseCookie, stringifySetCookie } from 'cookie';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Config } from '../../../../platform/config/config.js';
import { Problem } from '../../../../platform/http/problem.js';
import { SESSION_LIFETIME } from './sessions.service.js';
import type { CookieChoice, TokensDto } from './sign-in.dto.js';

const NAME = 'plumbline_refresh';

/** The only route that reads it. Logging out needs the access token alone. */
const PATH = '/api/v1/auth/refresh';

/** Keeps a browser's refresh token where no script can read it. */
@Injectable()
export class RefreshCookie {
  constructor(private readonly config: Config) {}

  /** Issues tokens, and moves the refresh token into the cookie if the caller chose that. */
  async deliver(reply: FastifyReply, { cookie }: CookieChoice, issue: () => Promise<TokensDto>): Promise<TokensDto> {
    if (!cookie) return issue();
    this.checkOrigin(reply.request);
    const tokens = await issue();
    this.set(reply, tokens);
    return { ...tokens, refreshToken: null };
  }

  read({ headers }: FastifyRequest): string {
    return parseCookie(headers.cookie ?? '')[NAME] ?? '';
  }

  set(reply: FastifyReply, { refreshToken }: Pick<TokensDto, 'refreshToken'>): void {
    void reply.header(
      'set-cookie',
      stringifySetCookie({
        name: NAME,
        value: refreshToken ?? '',
        path: PATH,
        httpOnly: true,
        sameSite: 'strict',
        secure: this.config.publicUrl.startsWith('https:'),
        maxAge: refreshToken ? SESSION_LIFETIME / 1000 : 0,
      }),
    );
  }

  /** A page of another origin has a session of its own, and must not end the console's. */
  clear(reply: FastifyReply): void {
    if (this.isFromOwnPage(reply.request)) this.set(reply, { refreshToken: null });
  }

  /** `SameSite` lets a neighbouring subdomain or port through, and `CORS_ORIGINS` is for pages with their own tokens. */
  private checkOrigin(request: FastifyRequest): void {
    if (!this.isFromOwnPage(request))
      throw new Problem(
        'forbidden',
        "The cookie is only for this service's own pages. The Origin header is not theirs.",
      );
  }

  /** The host counts too, since `localhost` and `127.0.0.1` reach the same service. */
  private isFromOwnPage({ headers, host }: FastifyRequest): boolean {
    const [origin, own] = [URL.parse(headers.origin ?? ''), new URL(this.config.publicUrl)];
    return origin?.origin === own.origin || (origin?.host === host && origin.protocol === own.protocol);
  }
}

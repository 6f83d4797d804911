import { EntityManager, LockMode } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { notExpired } from '../../../../platform/database/expiry.js';
import { Rows } from '../../../../platform/database/rows.js';
import { Transactions } from '../../../../platform/database/transactions.js';
import { DAY, fromNow, MINUTE } from '../../../../platform/durations.js';
import { mapPage, type Page } from '../../../../platform/http/paging.js';
import { invalid, notFound, Problem } from '../../../../platform/http/problem.js';
import { Sealer } from '../../../../platform/secrets/sealer.js';
import { hashToken, newToken } from '../../../../platform/secrets/tokens.js';
import type { Person } from '../../access/scope.js';
import { AuditTrail } from '../../audit/audit-trail.js';
import { isPasswordRight } from '../passwords/password-hashing.js';
import { ACCESS_TOKEN_SECONDS, AccessTokens } from '../tokens/access-tokens.js';
import { User } from '../users/user.entity.js';
import { RefreshToken, Session } from './session.entity.js';
import type { CredentialsDto, SignInDto, SignInsQuery, TokensDto } from './sign-in.dto.js';

/** A session lasts this long after it was last refreshed. */
export const SESSION_LIFETIME = 30 * DAY;

/** For how long a session shows that its owner is at the keyboard. */
const FRESH = 10 * MINUTE;

const wrongCredentials = (): Problem =>
  new Problem('invalid_credentials', 'The email address or the password is wrong.');

const renewed = (): Pick<Session, 'refreshedAt' | 'expiresAt'> => ({
  refreshedAt: new Date(),
  expiresAt: fromNow(SESSION_LIFETIME),
});

@Injectable()
export class SessionsService {
  constructor(
    private readonly em: EntityManager,
    private readonly rows: Rows,
    private readonly transactions: Transactions,
    private readonly accessTokens: AccessTokens,
    private readonly sealer: Sealer,
    private readonly audit: AuditTrail,
  ) {}

  async checkCredentials({ email, password }: CredentialsDto): Promise<User> {
    const user = await this.em.findOne(User, { email, deactivatedAt: null });
    if (!(await isPasswordRight(password, user?.passwordHash)) || !user) throw wrongCredentials();
    return user;
  }

  async login(credentials: CredentialsDto, userAgent?: string): Promise<TokensDto> {
    return this.start(await this.checkCredentials(credentials), userAgent);
  }

  /** Signs in a user whose identity has been established. */
  start({ id, passwordHash }: User, userAgent?: string): Promise<TokensDto> {
    return this.transactions.write({ userId: id }, async () => {
      // Holding the row keeps a login with the old password from slipping past a password change.
      const user = await this.em.findOne(
        User,
        { id, passwordHash, deactivatedAt: null },
        { lockMode: LockMode.PESSIMISTIC_READ },
      );
      if (!user) throw wrongCredentials();
      return this.issue(user, userAgent);
    });
  }

  /** The same, inside a transaction that already holds the user. */
  issue(user: User, userAgent?: string): TokensDto {
    this.audit.record(user, { action: 'login' });
    return this.issueTokens(
      this.em.create(Session, { userId: user.id, userAgent: userAgent?.slice(0, 300), ...renewed() }),
    );
  }

  /** For what a stolen token must not be enough for: the password, or with none, a session started just now. */
  async reauthenticate(
    { sessionId }: Person,
    { passwordHash }: User,
    field: string,
    password: string | undefined,
  ): Promise<void> {
    if (passwordHash === null) {
      if (await this.em.count(Session, { id: sessionId, createdAt: { $gt: fromNow(-FRESH) } })) return;
      throw new Problem('forbidden', 'Sign in again, and do this within ten minutes.');
    }
    if (password === undefined) throw invalid(field, 'is required');
    if (!(await isPasswordRight(password, passwordHash))) throw new Problem('forbidden', 'The password is wrong.');
  }

  /**
   * A browser that is closed or cut off in mid-request never gets its new cookie. With a `retryKey` the next token
   * follows from this one and the key, so the same request can be answered again until that token has been used.
   */
  async refresh(refreshToken: string, retryKey?: string): Promise<TokensDto> {
    const next = retryKey ? this.sealer.derive('next refresh token', [refreshToken, retryKey]) : newToken().token;
    const tokens = await this.transactions.write({}, async () => {
      const token = await this.em.findOne(RefreshToken, { tokenHash: hashToken(refreshToken), ...notExpired() });
      const live = { id: token?.signInId, ...notExpired() };
      const session = token && (await this.em.findOne(Session, live, { lockMode: LockMode.PESSIMISTIC_WRITE }));
      if (!session) return null;
      if (await this.em.nativeUpdate(RefreshToken, { id: token.id, usedAt: null }, { usedAt: new Date() })) {
        return this.issueTokens(Object.assign(session, renewed()), next);
      }
      if (await this.em.count(RefreshToken, { signInId: session.id, tokenHash: hashToken(next), usedAt: null }))
        return this.tokensFor(session, next);
      // Two holders of one token: one is a thief, and nothing tells which.
      this.audit.record(session, { action: 'refresh_token_reused', before: { userId: session.userId } });
      this.em.remove(session);
      return null;
    });
    if (!tokens)
      throw new Problem('invalid_credentials', 'This refresh token is used, expired or unknown. Log in again.');
    return tokens;
  }

  async list({ id, sessionId }: Person, query: SignInsQuery): Promise<Page<SignInDto>> {
    const page = await this.rows.page(Session, { userId: id, ...notExpired() }, query, ['userAgent']);
    return mapPage(page, (session) => ({ ...session, current: session.id === sessionId }));
  }

  async revoke({ id: userId }: Person, id: string): Promise<void> {
    if ((await this.em.nativeDelete(Session, { userId, id })) === 0) throw notFound('sign-in');
  }

  async revokeAll(userId: string): Promise<void> {
    await this.em.nativeDelete(Session, { userId });
  }

  private issueTokens(session: Session, token = newToken().token): TokensDto {
    this.em.create(RefreshToken, { signInId: session.id, tokenHash: hashToken(token), expiresAt: session.expiresAt });
    return this.tokensFor(session, token);
  }

  private tokensFor(session: Session, refreshToken: string): TokensDto {
    return { accessToken: this.accessTokens.sign(session), refreshToken, expiresIn: ACCESS_TOKEN_SECONDS };
  }
}

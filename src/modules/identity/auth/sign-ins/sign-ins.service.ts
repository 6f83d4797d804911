import { EntityManager, LockMode } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { notExpired } from '../../../../platform/database/expiry.js';
import { Rows } from '../../../../platform/database/rows.js';
import { Transactions } from '../../../../platform/database/transactions.js';
import { DAY, fromNow, MINUTE } from '../../../../platform/durations.js';
import { mapPage, type Page } from '../../../../platform/http/paging.js';
import { invalid, notFound, Problem } from '../../../../platform/http/problem.js';
import { hashToken, newToken } from '../../../../platform/secrets/tokens.js';
import type { Person } from '../../access/scope.js';
import { AuditTrail } from '../../audit/audit-trail.js';
import { isPasswordRight } from '../passwords/password-hashing.js';
import { ACCESS_TOKEN_SECONDS, AccessTokens } from '../tokens/access-tokens.js';
import { User } from '../users/user.entity.js';
import type { LoginDto, SignInDto, SignInsQuery, TokensDto } from './sign-in.dto.js';
import { RefreshToken, SignIn } from './sign-in.entity.js';

/** A sign-in lasts this long after it was last refreshed. */
const SIGN_IN_LIFETIME = 30 * DAY;

/** For how long a sign-in shows that its owner is at the keyboard. */
const FRESH = 10 * MINUTE;

const wrongCredentials = (): Problem =>
  new Problem('invalid_credentials', 'The email address or the password is wrong.');

const renewed = (): Pick<SignIn, 'refreshedAt' | 'expiresAt'> => ({
  refreshedAt: new Date(),
  expiresAt: fromNow(SIGN_IN_LIFETIME),
});

@Injectable()
export class SignInsService {
  constructor(
    private readonly em: EntityManager,
    private readonly rows: Rows,
    private readonly transactions: Transactions,
    private readonly accessTokens: AccessTokens,
    private readonly audit: AuditTrail,
  ) {}

  async checkCredentials({ email, password }: LoginDto): Promise<User> {
    const user = await this.em.findOne(User, { email, deactivatedAt: null });
    if (!(await isPasswordRight(password, user?.passwordHash)) || !user) throw wrongCredentials();
    return user;
  }

  async login(credentials: LoginDto, userAgent?: string): Promise<TokensDto> {
    return this.begin(await this.checkCredentials(credentials), userAgent);
  }

  /** Signs in a user whose identity has been established. */
  begin({ id, passwordHash }: User, userAgent?: string): Promise<TokensDto> {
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
      this.em.create(SignIn, { userId: user.id, userAgent: userAgent?.slice(0, 300), ...renewed() }),
    );
  }

  /** For what a stolen token must not be enough for: the password, or with none, a sign-in made just now. */
  async confirmPresence(
    { signInId }: Person,
    { passwordHash }: User,
    field: string,
    password: string | undefined,
  ): Promise<void> {
    if (passwordHash === null) {
      if (await this.em.count(SignIn, { id: signInId, createdAt: { $gt: fromNow(-FRESH) } })) return;
      throw new Problem('forbidden', 'Sign in again, and do this within ten minutes.');
    }
    if (password === undefined) throw invalid(field, 'is required');
    if (!(await isPasswordRight(password, passwordHash))) throw new Problem('forbidden', 'The password is wrong.');
  }

  async refresh(refreshToken: string): Promise<TokensDto> {
    const tokens = await this.transactions.write({}, async () => {
      const token = await this.em.findOne(RefreshToken, { tokenHash: hashToken(refreshToken), ...notExpired() });
      const live = { id: token?.signInId, ...notExpired() };
      const signIn = token && (await this.em.findOne(SignIn, live, { lockMode: LockMode.PESSIMISTIC_WRITE }));
      if (!signIn) return null;
      if (await this.em.nativeUpdate(RefreshToken, { id: token.id, usedAt: null }, { usedAt: new Date() })) {
        return this.issueTokens(Object.assign(signIn, renewed()));
      }
      // Two holders of one token: one is a thief, and nothing tells which.
      this.audit.record(signIn, { action: 'refresh_token_reused', before: { userId: signIn.userId } });
      this.em.remove(signIn);
      return null;
    });
    if (!tokens)
      throw new Problem('invalid_credentials', 'This refresh token is used, expired or unknown. Log in again.');
    return tokens;
  }

  async list({ id, signInId }: Person, query: SignInsQuery): Promise<Page<SignInDto>> {
    const page = await this.rows.page(SignIn, { userId: id, ...notExpired() }, query, ['userAgent']);
    return mapPage(page, (signIn) => ({ ...signIn, current: signIn.id === signInId }));
  }

  async end({ id: userId }: Person, id: string): Promise<void> {
    if ((await this.em.nativeDelete(SignIn, { userId, id })) === 0) throw notFound('sign-in');
  }

  async endAll(userId: string): Promise<void> {
    await this.em.nativeDelete(SignIn, { userId });
  }

  private issueTokens(signIn: SignIn): TokensDto {
    const { token, tokenHash } = newToken();
    this.em.create(RefreshToken, { signInId: signIn.id, tokenHash, expiresAt: signIn.expiresAt });
    return { accessToken: this.accessTokens.sign(signIn), refreshToken: token, expiresIn: ACCESS_TOKEN_SECONDS };
  }
}

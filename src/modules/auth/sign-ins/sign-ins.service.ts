import { EntityManager, LockMode } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { Transactions } from '../../../platform/database/transactions.js';
import { DAY, fromNow } from '../../../platform/durations.js';
import { Problem } from '../../../platform/http/problem.js';
import { hashToken, newToken } from '../../../platform/secrets/tokens.js';
import type { Person } from '../../access/scope.js';
import { AuditTrail } from '../../audit/audit-trail.js';
import { isPasswordRight } from '../passwords.js';
import { ACCESS_TOKEN_SECONDS, AccessTokens } from '../tokens/access-tokens.js';
import { User } from '../users/user.entity.js';
import type { LoginDto, TokensDto } from './sign-in.dto.js';
import { RefreshToken, SignIn } from './sign-in.entity.js';

/** A sign-in lasts this long after it was last refreshed. */
export const SIGN_IN_LIFETIME = 30 * DAY;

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
      this.audit.record(user, { action: 'login' });
      return this.issueTokens(
        this.em.create(SignIn, { userId: id, userAgent: userAgent?.slice(0, 300), ...renewed() }),
      );
    });
  }

  async refresh(refreshToken: string): Promise<TokensDto> {
    const tokens = await this.transactions.write({}, async () => {
      const token = await this.em.findOne(RefreshToken, { tokenHash: hashToken(refreshToken) });
      const live = { id: token?.signInId, expiresAt: { $gt: new Date() } };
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

  async logout({ signInId }: Person): Promise<void> {
    await this.em.nativeDelete(SignIn, { id: signInId });
  }

  private issueTokens(signIn: SignIn): TokensDto {
    const { token, tokenHash } = newToken();
    this.em.create(RefreshToken, { signInId: signIn.id, tokenHash });
    return { accessToken: this.accessTokens.sign(signIn), refreshToken: token, expiresIn: ACCESS_TOKEN_SECONDS };
  }
}

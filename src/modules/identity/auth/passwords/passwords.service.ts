import { EntityManager, LockMode } from '@mikro-orm/postgresql';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { ConsoleLinks, type LinkChoice } from '../../../../platform/console/console-links.js';
import { notExpired } from '../../../../platform/database/expiry.js';
import { Rows } from '../../../../platform/database/rows.js';
import { Transactions } from '../../../../platform/database/transactions.js';
import { fromNow, HOUR } from '../../../../platform/durations.js';
import { Problem } from '../../../../platform/http/problem.js';
import { Jobs, type Queue } from '../../../../platform/jobs/jobs.js';
import { Mailer } from '../../../../platform/mail/mailer.js';
import { Sealer } from '../../../../platform/secrets/sealer.js';
import { hashToken, newToken } from '../../../../platform/secrets/tokens.js';
import type { Person } from '../../access/scope.js';
import { auditAs } from '../../audit/audit-rules.js';
import { SessionsService } from '../sessions/sessions.service.js';
import type { TokensDto } from '../sessions/sign-in.dto.js';
import { Identity } from '../sso/identity.entity.js';
import { User } from '../users/user.entity.js';
import { hashPassword } from './password-hashing.js';
import { PasswordReset } from './password-reset.entity.js';
import type { ChangePasswordDto, ForgotPasswordDto, ResetPasswordDto } from './password.dto.js';

const RESET_QUEUE: Queue<LinkChoice & { sealed: string }> = {
  name: 'password-reset',
  options: { deleteAfterSeconds: 3600 },
};

const RESET_LIFETIME = HOUR;

const deadLink = (): Problem =>
  new Problem('not_found', 'This link has been used, has expired or is incomplete. Ask for a new one.');

@Injectable()
export class PasswordsService implements OnModuleInit {
  constructor(
    private readonly em: EntityManager,
    private readonly links: ConsoleLinks,
    private readonly rows: Rows,
    private readonly transactions: Transactions,
    private readonly jobs: Jobs,
    private readonly sealer: Sealer,
    private readonly mailer: Mailer,
    private readonly sessions: SessionsService,
  ) {}

  onModuleInit(): void {
    this.jobs.handle(RESET_QUEUE, async ({ sealed, ...link }) => {
      const email = this.sealer.open(RESET_QUEUE.name, sealed);
      if (typeof email === 'string') await this.transactions.write({}, () => this.mailResetLink(email, link));
    });
  }

  /** Ends every sign-in, this one too, and begins a new one. */
  async change(
    caller: Person,
    { currentPassword, newPassword }: ChangePasswordDto,
    userAgent?: string,
  ): Promise<TokensDto> {
    const user = await this.rows.getForChange(User, { id: caller.id });
    if (!user.passwordHash)
      throw new Problem('conflict', 'This account signs in through single sign-on, and has no password.');
    await this.sessions.reauthenticate(caller, user, 'currentPassword', currentPassword);
    await this.replace(auditAs(user, { action: 'change_password' }), newPassword);
    return this.sessions.issue(user, userAgent);
  }

  /** The account is looked up in the job, so that neither the response nor its timing shows whether there is one. */
  requestReset({ email, linkToConsole }: ForgotPasswordDto): Promise<void> {
    return this.jobs.enqueue(RESET_QUEUE, {
      linkToConsole,
      sealed: this.sealer.seal(RESET_QUEUE.name, email, RESET_LIFETIME),
    });
  }

  async findReset(token: string): Promise<PasswordReset> {
    const reset = await this.em.findOne(PasswordReset, { tokenHash: hashToken(token), ...notExpired() });
    if (!reset) throw deadLink();
    return reset;
  }

  async reset({ token, password }: ResetPasswordDto): Promise<void> {
    const { id, userId } = await this.findReset(token);
    await this.transactions.write({ userId }, async () => {
      const user = await this.rows.getForChange(User, { id: userId });
      if ((await this.em.nativeDelete(PasswordReset, { id })) === 0) throw deadLink();
      // Whoever had the account before may have linked a way back in.
      await this.em.nativeDelete(Identity, { userId });
      await this.replace(auditAs(user, { action: 'reset_password' }), password);
    });
  }

  private async replace(user: User, password: string): Promise<void> {
    await this.rows.save(user, { passwordHash: await hashPassword(password) });
    await this.em.nativeDelete(PasswordReset, { userId: user.id });
    await this.sessions.revokeAll(user.id);
  }

  private async mailResetLink(email: string, link: LinkChoice): Promise<void> {
    const user = await this.em.findOne(User, { email, deactivatedAt: null }, { lockMode: LockMode.PESSIMISTIC_READ });
    if (!user) return;
    const say = (...paragraphs: string[]): Promise<void> =>
      this.mailer.send({
        to: email,
        subject: 'Reset your Plumbline password',
        paragraphs: [...paragraphs, 'If you did not ask for this, you can ignore it.'],
      });
    // A password would let them in after their identity provider has shut them out.
    if (!user.passwordHash) return say('Your account has no password: it signs in through single sign-on.');
    const { token, tokenHash } = newToken();
    this.em.create(PasswordReset, { userId: user.id, tokenHash, expiresAt: fromNow(RESET_LIFETIME) });
    await say(
      'Open this link to choose a new password. It works once, within an hour.',
      this.links.toEither(`/reset-password?token=${token}`, link),
    );
  }
}

import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { Rows } from '../../../../platform/database/rows.js';
import { Events } from '../../../../platform/events/events.js';
import { IdempotencyRecord } from '../../../../platform/idempotency/idempotency-record.entity.js';
import { Mailer } from '../../../../platform/mail/mailer.js';
import type { Person } from '../../access/scope.js';
import { auditAs } from '../../audit/audit-rules.js';
import { AccountDeactivated, AccountEnding, AccountReactivating } from '../auth.events.js';
import { PasswordReset } from '../passwords/password-reset.entity.js';
import { SessionsService } from '../sessions/sessions.service.js';
import { Identity } from '../sso/identity.entity.js';
import { rethrowTakenEmail } from './registration.service.js';
import type { CloseAccountDto, UpdateProfileDto } from './user.dto.js';
import { User } from './user.entity.js';

const CLOSED_NAME = 'Former user';

@Injectable()
export class UsersService {
  constructor(
    private readonly em: EntityManager,
    private readonly rows: Rows,
    private readonly events: Events,
    private readonly sessions: SessionsService,
    private readonly mailer: Mailer,
  ) {}

  get({ id }: Person): Promise<User> {
    return this.rows.get(User, { id });
  }

  async update(caller: Person, { currentPassword, ...changes }: UpdateProfileDto): Promise<User> {
    const user = await this.rows.getForChange(User, { id: caller.id });
    if (user.email && changes.email && changes.email !== user.email) {
      await this.sessions.reauthenticate(caller, user, 'currentPassword', currentPassword);
      await this.em.nativeDelete(PasswordReset, { userId: user.id });
      await this.mailer.send({
        to: user.email,
        subject: 'The email address of your Plumbline account was changed',
        paragraphs: [
          `Your account now uses ${changes.email}.`,
          'If you did not do this, tell the people who run your Plumbline at once.',
        ],
      });
    }
    return this.rows.save(user, changes).catch(rethrowTakenEmail);
  }

  /** What they recorded stays, under an id that no longer leads to a person. */
  async close(caller: Person, { password }: CloseAccountDto): Promise<void> {
    const user = await this.rows.getForChange(User, { id: caller.id });
    await this.sessions.reauthenticate(caller, user, 'password', password);
    await this.end(user, 'closed');
    await this.em.nativeDelete(Identity, { userId: user.id });
    await this.em.nativeDelete(IdempotencyRecord, { callerId: user.id });
    await this.rows.save(auditAs(user, { action: 'close' }), {
      email: null,
      name: CLOSED_NAME,
      passwordHash: null,
      deactivatedAt: new Date(),
    });
  }

  /** Keeps the account and its roles, but lets nobody use it. */
  async setActive(user: User, isActive: boolean): Promise<void> {
    await (isActive ? this.events.emit(new AccountReactivating(user)) : this.end(user, 'deactivated'));
    await this.rows.save(auditAs(user, { action: isActive ? 'reactivate' : 'deactivate' }), {
      deactivatedAt: isActive ? null : new Date(),
    });
    if (!isActive) await this.events.emit(new AccountDeactivated(user));
  }

  private async end(user: User, how: AccountEnding['how']): Promise<void> {
    await this.events.emit(new AccountEnding(user, how));
    await this.em.nativeDelete(PasswordReset, { userId: user.id });
    await this.sessions.revokeAll(user.id);
  }
}

import { UniqueConstraintViolationException } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { Config } from '../../../../platform/config/config.js';
import { Rows } from '../../../../platform/database/rows.js';
import { Transactions } from '../../../../platform/database/transactions.js';
import { Events } from '../../../../platform/events/events.js';
import { Problem } from '../../../../platform/http/problem.js';
import { InvitationPresented } from '../auth.events.js';
import { hashPassword } from '../passwords/password-hashing.js';
import type { RegisterDto } from './user.dto.js';
import { User } from './user.entity.js';

type NewAccount = Pick<User, 'email' | 'name' | 'passwordHash'>;

export function rethrowTakenEmail(error: unknown): never {
  if (!(error instanceof UniqueConstraintViolationException)) throw error;
  throw new Problem('already_exists', 'An account with this email address already exists.');
}

@Injectable()
export class RegistrationService {
  constructor(
    private readonly config: Config,
    private readonly rows: Rows,
    private readonly transactions: Transactions,
    private readonly events: Events,
  ) {}

  async register({ email, name, password, invitationToken }: RegisterDto): Promise<User> {
    return this.admit({ email, name, passwordHash: await hashPassword(password) }, invitationToken);
  }

  /** Every way of signing up comes through here. `also` runs in the same transaction. */
  admit(account: NewAccount, invitationToken: string | undefined, also?: (user: User) => void): Promise<User> {
    if (this.config.settings.REGISTRATION === 'invite' && invitationToken === undefined) {
      throw new Problem(
        'forbidden',
        'Registration here is by invitation only. Ask an admin of your organisation for one.',
      );
    }
    const user = Object.assign(new User(), account);
    return this.transactions.write({ userId: user.id }, async () => {
      // The invitation is checked first, so that a made-up one cannot be used to learn who has an account.
      if (invitationToken !== undefined) await this.events.emit(new InvitationPresented(user, invitationToken));
      also?.(user);
      return this.rows.save(user).catch(rethrowTakenEmail);
    });
  }
}

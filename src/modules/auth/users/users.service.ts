import { EntityManager, UniqueConstraintViolationException } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { Rows } from '../../../platform/database/rows.js';
import { Transactions } from '../../../platform/database/transactions.js';
import { Problem } from '../../../platform/http/problem.js';
import type { Person } from '../../access/scope.js';
import { hashPassword } from '../passwords.js';
import type { RegisterDto } from './user.dto.js';
import { User } from './user.entity.js';

@Injectable()
export class UsersService {
  constructor(
    private readonly em: EntityManager,
    private readonly rows: Rows,
    private readonly transactions: Transactions,
  ) {}

  get({ id }: Person): Promise<User> {
    return this.rows.get(User, { id });
  }

  async register({ email, name, password }: RegisterDto): Promise<User> {
    const user = this.em.create(User, { email, name, passwordHash: await hashPassword(password) }, { persist: false });
    return this.transactions.write({ userId: user.id }, () => this.save(user));
  }

  private async save(user: User, changes?: Partial<User>): Promise<User> {
    try {
      return await this.rows.save(user, changes);
    } catch (error) {
      if (!(error instanceof UniqueConstraintViolationException)) throw error;
      throw new Problem('already_exists', 'An account with this email address already exists.');
    }
  }
}

import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { Rows } from '../../../../platform/database/rows.js';
import { Transactions } from '../../../../platform/database/transactions.js';
import { MINUTE } from '../../../../platform/durations.js';
import { Events } from '../../../../platform/events/events.js';
import type { Page } from '../../../../platform/http/paging.js';
import { invalid, Problem } from '../../../../platform/http/problem.js';
import { Sealer } from '../../../../platform/secrets/sealer.js';
import type { Person } from '../../access/scope.js';
import { InvitationPresented } from '../auth.events.js';
import { SessionsService } from '../sessions/sessions.service.js';
import { RegistrationService } from '../users/registration.service.js';
import { User } from '../users/user.entity.js';
import type { VerifiedIdentity } from './identity-provider.js';
import { Identity } from './identity.entity.js';
import type { IdentitiesQuery, LinkIdentityDto } from './sso.dto.js';

const LINK_PURPOSE = 'link-identity';

type Subject = Pick<Identity, 'issuer' | 'subject'>;

@Injectable()
export class IdentitiesService {
  constructor(
    private readonly em: EntityManager,
    private readonly rows: Rows,
    private readonly transactions: Transactions,
    private readonly events: Events,
    private readonly sealer: Sealer,
    private readonly registration: RegistrationService,
    private readonly sessions: SessionsService,
  ) {}

  /** The user whom the provider vouches for, who is registered if they are new. */
  async userFor({ issuer, subject, email, name }: VerifiedIdentity, invitationToken?: string): Promise<User> {
    const identity = await this.em.findOne(Identity, { issuer, subject });
    if (identity) {
      const user = await this.rows.get(User, { id: identity.userId });
      if (user.deactivatedAt) throw new Problem('invalid_credentials', 'This account has been deactivated.');
      if (invitationToken)
        await this.transactions.write({ userId: user.id }, () =>
          this.events.emit(new InvitationPresented(user, invitationToken)),
        );
      return user;
    }
    if (!email) throw new Problem('forbidden', 'The identity provider gave no verified email address for you.');
    // A matching address proves nothing about who owns the account, so its owner has to link the two.
    if (await this.em.count(User, { email })) {
      const linkToken = this.sealer.seal(LINK_PURPOSE, { issuer, subject } satisfies Subject, 10 * MINUTE);
      throw new Problem(
        'link_required',
        'An account with this email address exists. Log in with its password to link it to single sign-on.',
        { linkToken },
      );
    }
    return this.registration.admit(
      { email, name: name ?? email.replace(/@.*/, ''), passwordHash: null },
      invitationToken,
      (user) => {
        this.em.create(Identity, { userId: user.id, issuer, subject });
      },
    );
  }

  list({ id }: Person, query: IdentitiesQuery): Promise<Page<Identity>> {
    return this.rows.page(Identity, { userId: id }, query, ['issuer']);
  }

  async link(caller: Person, { linkToken, password }: LinkIdentityDto): Promise<Identity> {
    await this.sessions.reauthenticate(caller, await this.rows.get(User, { id: caller.id }), 'password', password);
    const subject = this.sealer.open(LINK_PURPOSE, linkToken) as Subject | undefined;
    if (!subject) throw invalid('linkToken', 'has expired or is incomplete; start single sign-on again');
    return this.rows.save(this.em.create(Identity, { ...subject, userId: caller.id }));
  }

  async unlink({ id: userId }: Person, id: string): Promise<void> {
    const identity = await this.rows.get(Identity, { userId, id });
    const { passwordHash } = await this.rows.get(User, { id: userId });
    if (!passwordHash) throw new Problem('conflict', 'This account has no password, so it could no longer sign in.');
    await this.em.remove(identity).flush();
  }
}

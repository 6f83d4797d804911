import type { User } from './users/user.entity.js';

/** Someone shows an invitation as they register or sign in. The handler accepts it, or throws. */
export class InvitationPresented {
  constructor(
    readonly user: User,
    readonly token: string,
  ) {}
}

/** An operator has deactivated an account. */
export class AccountDeactivated {
  constructor(readonly user: User) {}
}

/** An operator is about to let a deactivated account be used again. */
export class AccountReactivating {
  constructor(readonly user: User) {}
}

/** An account is about to be closed by its owner, or deactivated by an operator. */
export class AccountEnding {
  constructor(
    readonly user: User,
    readonly how: 'closed' | 'deactivated',
  ) {}
}

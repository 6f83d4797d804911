import { randomBytes } from 'node:crypto';
import { parseArgs } from 'node:util';
import { EntityManager, LockMode } from '@mikro-orm/postgresql';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { createApp } from '../create-app.js';
import { NAME_MAX } from '../domain/limits.js';
import { organisationsOf } from '../modules/identity/access/grants.js';
import { isAddress, normaliseEmail } from '../modules/identity/auth/credential-fields.js';
import { hashPassword } from '../modules/identity/auth/passwords/password-hashing.js';
import { User } from '../modules/identity/auth/users/user.entity.js';
import { UsersService } from '../modules/identity/auth/users/users.service.js';
import { Member } from '../modules/workspace/organisations/members/member.entity.js';
import { MembersService } from '../modules/workspace/organisations/members/members.service.js';
import { Organisation } from '../modules/workspace/organisations/organisation.entity.js';
import { AccessWidening } from '../modules/workspace/organisations/organisation.events.js';
import { OrganisationsService } from '../modules/workspace/organisations/organisations.service.js';
import { dataDirOf } from '../platform/config/data-dir.js';
import type { Settings } from '../platform/config/settings.js';
import { Transactions } from '../platform/database/transactions.js';
import { Events } from '../platform/events/events.js';
import { isUuid, textCheck } from '../platform/http/fields.js';
import { errorMessage, OperatorError } from '../platform/operator-error.js';
import { requireDatabase, withDatabase } from './with-database.js';

type Flags = Partial<Record<'email' | 'name' | 'organisation', string>>;

function readFlags(args: string[], ...names: (keyof Flags)[]): Flags & { email: string } {
  let flags: Flags;
  try {
    flags = parseArgs({
      args,
      options: Object.fromEntries(names.map((name) => [name, { type: 'string' as const }])),
    }).values;
  } catch (error) {
    throw new OperatorError(`${errorMessage(error)}. See plumbline --help.`);
  }
  const email = normaliseEmail(flags.email ?? '');
  if (!isAddress(email)) throw new OperatorError('Give an email address with --email.');
  for (const [name, value] of Object.entries(flags)) {
    const fault = name === 'email' ? null : textCheck(1, NAME_MAX)(value);
    if (fault) throw new OperatorError(`--${name} ${fault}.`);
  }
  return { ...flags, email };
}

/** Runs `work` as one transaction, whether or not the service is running, and prints what it returns. */
function asOperator(
  settings: Settings,
  work: (app: NestFastifyApplication, em: EntityManager) => Promise<string[]>,
): Promise<void> {
  return withDatabase({ ...settings, LOG_LEVEL: 'error' }, { besideService: true }, async (config) => {
    const app = await createApp(config);
    try {
      console.log((await app.get(Transactions).write({}, () => work(app, app.get(EntityManager)))).join('\n'));
    } finally {
      await app.close();
    }
  });
}

export function createAdmin(settings: Settings, args: string[]): Promise<void> {
  const { email, name = 'Admin', organisation } = readFlags(args, 'email', 'name', 'organisation');
  if (!organisation)
    throw new OperatorError('Give the name of a new organisation, or the id of one, with --organisation.');
  return asOperator(settings, async (app, em) => {
    const existing = await em.findOne(User, { email });
    if (existing?.deactivatedAt) throw new OperatorError(`${email} is deactivated. Run reactivate-user first.`);
    // Generated, since a password in a command line stays in the shell's history.
    const password = randomBytes(12).toString('hex');
    const user = existing ?? em.create(User, { email, name, passwordHash: await hashPassword(password) });

    const joined = isUuid(organisation)
      ? await em.findOne(Organisation, { id: organisation })
      : ((await em.findOne(Organisation, { name: organisation, id: organisationsOf({ kind: 'user', id: user.id }) })) ??
        (await app.get(OrganisationsService).create(user.id, { name: organisation })));
    if (!joined) throw new OperatorError(`There is no organisation with the id ${organisation}.`);
    await app.get(Events).emit(new AccessWidening(joined.id));
    const membership = { organisationId: joined.id, userId: user.id };
    em.persist(Object.assign((await em.findOne(Member, membership)) ?? new Member(), membership, { role: 'admin' }));
    return [
      `${email} is an admin of "${joined.name}" (${joined.id}).`,
      existing ? 'The account existed, and keeps its password.' : `password: ${password}`,
      ...(settings.DATABASE_URL ? [] : [`Data is kept in ${dataDirOf(settings)}`]),
    ];
  });
}

export const setActive =
  (isActive: boolean) =>
  (settings: Settings, args: string[]): Promise<void> => {
    const { email } = readFlags(args, 'email');
    requireDatabase(settings);
    return asOperator(settings, async (app, em) => {
      const user = await em.findOne(User, { email }, { lockMode: LockMode.PESSIMISTIC_WRITE });
      if (!user) throw new OperatorError(`There is no account for ${email}.`);
      await app.get(UsersService).setActive(user, isActive);
      const lines = [
        isActive
          ? `${email} can log in again.`
          : `${email} is deactivated. Their sign-ins, API keys, invitations and share links have ended.`,
      ];
      for (const { organisationId } of await em.find(Member, { userId: user.id, role: 'admin' })) {
        if (await app.get(MembersService).countAdmins({ organisationId })) continue;
        lines.push(
          `An organisation has no active admin now. Appoint one with: plumbline create-admin --organisation ${organisationId} --email <address>`,
        );
      }
      return lines;
    });
  };

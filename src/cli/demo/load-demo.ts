import { randomBytes } from 'node:crypto';
import { EntityManager } from '@mikro-orm/postgresql';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { hashPassword } from '../../modules/identity/auth/passwords/password-hashing.js';
import { SessionsService } from '../../modules/identity/auth/sessions/sessions.service.js';
import { User } from '../../modules/identity/auth/users/user.entity.js';
import type { LogframeDto } from '../../modules/planning/logframes/logframe.dto.js';
import type { NewShareLinkDto } from '../../modules/reporting/reports/share-link.dto.js';
import type { OrganisationDto } from '../../modules/workspace/organisations/organisation.dto.js';
import { Transactions } from '../../platform/database/transactions.js';
import type { Page } from '../../platform/http/paging.js';
import { DemoClient } from './demo-client.js';
import { loadProject } from './load-project.js';
import { DEMO_PROJECTS } from './programme.js';

const EMAIL = 'demo@plumbline.example';
const ORGANISATION = 'Riverbend Aid (demo)';
const UNFINISHED = 'The demo, still loading';

/** The demo account, with a new password each time, since only a hash of the old one is kept. */
async function signIn(app: NestFastifyApplication, password: string): Promise<DemoClient> {
  const [em, transactions] = [app.get(EntityManager), app.get(Transactions)];
  const passwordHash = await hashPassword(password);
  const user = await transactions.write({}, async () => {
    const account =
      (await em.findOne(User, { email: EMAIL })) ??
      em.create(User, { email: EMAIL, name: 'Demo admin', mailNotifications: false });
    return Object.assign(account, { passwordHash });
  });
  return new DemoClient(app, (await app.get(SessionsService).start(user)).accessToken);
}

async function loadOrganisation(client: DemoClient): Promise<void> {
  const organisation = `/organisations/${await client.create('/organisations', { name: UNFINISHED })}`;
  await client.create(`${organisation}/dimensions`, { name: 'Sex', categories: ['Female', 'Male'] });
  const peopleTrainedId = await client.create(`${organisation}/library-indicators`, {
    code: 'CAP-1',
    name: 'People trained',
    measure: 'number',
    unit: 'people',
    definition: 'People who attended at least four fifths of a course. Each is counted once for each course.',
  });
  for (const [name, projects] of Map.groupBy(DEMO_PROJECTS, ({ program }) => program)) {
    const programId = await client.create(`${organisation}/programs`, { name });
    for (const project of projects) await loadProject(client, organisation, { programId, peopleTrainedId }, project);
  }
  // Named last, so that a load that was interrupted is known, and done again.
  await client.call('PATCH', organisation, {
    name: ORGANISATION,
    iatiIdentifier: 'XM-EXAMPLE-RIVERBEND',
    iatiType: '22',
  });
}

/** Loads the made-up programme unless it is there, and returns what to tell the user. */
export async function loadDemo(app: NestFastifyApplication): Promise<string[]> {
  const password = randomBytes(12).toString('hex');
  const client = await signIn(app, password);
  const { items } = await client.call<Page<OrganisationDto>>('GET', '/organisations');
  for (const { id, name } of items)
    if (name === UNFINISHED) await client.call('DELETE', `/organisations/${id}?confirm=true`);
  if (items.every(({ name }) => name === UNFINISHED)) await loadOrganisation(client);
  const logframes = await client.call<Page<LogframeDto>>('GET', '/logframes?pageSize=1');
  const links = await Promise.all(
    logframes.items.map(({ id }) =>
      client.call<NewShareLinkDto>('POST', `/logframes/${id}/share-links`, { name: 'Demo' }),
    ),
  );
  return [
    'The demo is loaded. Log in to the console, or with POST /api/v1/auth/login, as:',
    `  email:    ${EMAIL}`,
    `  password: ${password}`,
    ...links.map(({ url }) => `A report for a donor: ${url}`),
  ];
}

import { Client, outcome, succeeded } from '../support/client.js';
import { query } from '../support/database.js';
import { eventually } from '../support/eventually.js';
import { runJob } from '../support/jobs.js';
import { mailFor } from '../support/mail.js';
import { joinOrganisation, PASSWORD, type TestUser } from '../support/people.js';
import { runCommand } from '../support/service-process.js';
import { Workspace } from '../support/workspace.js';

type Link = { id: string; url: string };

let space: Workspace;

beforeEach(async () => {
  space = await Workspace.create();
});

const share = (maker: Client, fields = {}) => maker.create(`${space.logframe}/share-links`, fields);
const statusOfPage = async ({ url }: Link) => (await fetch(url)).status;
const pathOf = ({ id }: Link) => `${space.logframe}/share-links/${id}`;
const inTeam = ({ id }: TestUser) => `${space.project}/members/${id}`;
const inOrganisation = ({ id }: TestUser) => `${space.organisation}/members/${id}`;

async function addKey(fields = {}) {
  const { id, token } = await space.admin.create(`${space.organisation}/api-keys`, {
    name: 'Key',
    role: 'lead',
    ...fields,
  });
  return Object.assign(new Client(token), { id, path: `${space.organisation}/api-keys/${id}` });
}

const expire = ({ id }: { id: string }) =>
  query(`update api_keys set expires_at = now() - interval '1 second' where id = $1`, [id]);

const expectTold = async (...links: Link[]) =>
  expect((await space.admin.read('/me/notifications')).items).toMatchObject([
    { kind: 'share_link_ended', subjectIds: links.map(({ id }) => id) },
  ]);

/** The admins come first, since reading or opening a link would end it too. */
async function expectEnded(...links: Link[]) {
  await expectTold(...links);
  for (const link of links) {
    expect(await statusOfPage(link)).toBe(410);
    expect((await space.admin.read(pathOf(link))).endedAt).toEqual(expect.any(String));
  }
}

it.each<[string, string, (maker: TestUser) => ReturnType<Client['get']>]>([
  ['lead', 'is taken off the project', (maker) => space.admin.delete(inTeam(maker))],
  ['lead', 'becomes a collector', (maker) => space.admin.patch(inTeam(maker), { role: 'collector' })],
  ['lead', 'is removed from the organisation', (maker) => space.admin.delete(inOrganisation(maker))],
  ['lead', 'leaves', (maker) => maker.post(`${space.organisation}/leave`)],
  ['lead', 'closes their account', (maker) => maker.post('/me/close', { password: PASSWORD })],
  ['admin', 'becomes a member', (maker) => space.admin.patch(inOrganisation(maker), { role: 'member' })],
])('ends the links of a %s who %s, and no others', async (role, _how, lose) => {
  const maker = await space.addPerson(role);
  const [live, fixed, kept] = [
    await share(maker),
    await share(maker, { asOf: '2025-01-01' }),
    await share(space.admin),
  ];
  expect(await statusOfPage(live)).toBe(200);
  await succeeded(lose(maker));
  await expectEnded(live, fixed);
  expect([await statusOfPage(kept), (await space.admin.read(pathOf(kept))).endedAt]).toEqual([200, null]);
  expect((await space.admin.read(`${space.project}/audit?resourceId=${live.id}`)).items[0]).toMatchObject({
    before: { endedAt: null },
    reason: expect.stringContaining('no longer share'),
  });
});

it('ends the links of a deactivated account and of its keys, and mails the admins', async () => {
  const maker = await space.addPerson('admin');
  const { token } = await maker.create(`${space.organisation}/api-keys`, { name: 'Key', role: 'lead' });
  const links = [await share(maker), await share(new Client(token))];
  const settings = { DATABASE_URL: process.env.TEST_DATABASE_URL!, DATA_DIR: process.env.TEST_DATA_DIR! };
  expect(await runCommand(['deactivate-user', '--email', maker.email], settings)).toMatchObject({ code: 0 });
  await expectTold(...links);
  expect(await eventually(() => mailFor(space.admin.email)[0])).toContain('2 share links to "Logframe" ended');
  expect(await runCommand(['reactivate-user', '--email', maker.email], settings)).toMatchObject({ code: 0 });
  await expectEnded(...links);
}, 120_000);

it('keeps the links of someone who may still share', async () => {
  const maker = await space.addPerson('admin');
  await space.admin.create(`${space.project}/members`, { userId: maker.id, role: 'lead' });
  const links = [await share(maker), await share(await addKey({ projectId: space.projectId }))];
  await space.admin.change(inOrganisation(maker), { role: 'member' });
  await space.admin.change(space.project, { private: true });
  expect(await Promise.all(links.map(statusOfPage))).toEqual([200, 200]);
});

it.each<[string, (key: { id: string; path: string }) => Promise<unknown>]>([
  ['is revoked', ({ path }) => succeeded(space.admin.delete(path))],
  ['no longer reaches the project', () => space.admin.change(space.project, { private: true })],
  ['expires', (key) => expire(key).then(() => runJob('end-orphaned-links'))],
  ['expires and is renewed', (key) => expire(key).then(() => space.admin.change(key.path, { expiresAt: null }))],
])('ends the link of a key that %s', async (_how, lose) => {
  const key = await addKey();
  const link = await share(key);
  await lose(key);
  await expectEnded(link);
});

it.each<[string, (link: Link) => Promise<boolean>]>([
  ['opened', async (link) => (await statusOfPage(link)) === 410],
  ['read', async (link) => (await space.admin.read(pathOf(link))).endedAt !== null],
  ['listed', async () => (await space.admin.read(`${space.logframe}/share-links`)).items[0].endedAt !== null],
])('finds that a link has ended when it is %s, though nothing announced it', async (_how, showsEnded) => {
  const key = await addKey();
  const link = await share(key);
  await expire(key);
  expect(await showsEnded(link)).toBe(true);
  await expectTold(link);
});

it('brings no link back, even one whose maker went unannounced', async () => {
  const maker = await space.addPerson('lead');
  const link = await share(maker);
  await query('delete from organisation_members where user_id = $1', [maker.id]);
  await joinOrganisation(space.admin, space.organisation, maker, 'admin');
  expect(await outcome(maker.patch(pathOf(link), { expiresAt: '2099-01-01T00:00:00.000Z' }))).toBe('409 conflict');
  await expectEnded(link);
  expect([await statusOfPage(await share(maker)), await outcome(maker.delete(pathOf(link)))]).toEqual([200, '204']);
});

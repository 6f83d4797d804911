import { Client, outcome, statusOf, succeeded } from '../support/client.js';
import { query } from '../support/database.js';
import { eventually } from '../support/eventually.js';
import { runJob } from '../support/jobs.js';
import { linkIn, mailFor } from '../support/mail.js';
import { joinOrganisation, newEmail, PASSWORD, signUp, type TestUser } from '../support/people.js';
import { Workspace } from '../support/workspace.js';

const idsIn = ({ items }: any) => items.map(({ id }: any) => id);

describe('invitations', () => {
  let space: Workspace;
  beforeAll(async () => (space = await Workspace.create()));
  const invite = (email: string, role?: string) =>
    space.admin.create(`${space.organisation}/invitations`, { email, role });

  it('show their token once, mail it as a link, and work once', async () => {
    const user = await signUp();
    const { id, token } = await invite(user.email.toUpperCase(), 'admin');
    expect(await space.admin.read(`${space.organisation}/invitations/${id}`)).not.toHaveProperty('token');
    expect(await eventually(() => linkIn(mailFor(user.email)[0]))).toBe(
      `${user.origin}/accept-invitation?token=${token}`,
    );
    expect(await user.create('/invitations/accept', { token })).toEqual({
      organisationId: space.organisationId,
      role: 'admin',
    });
    expect(await outcome(user.post('/invitations/accept', { token }))).toBe('404 not_found');
    expect(await outcome(space.admin.post(`${space.organisation}/invitations`, { email: user.email }))).toBe(
      '409 already_exists',
    );
  });

  it('work only for the address that they were sent to', async () => {
    const { token } = await invite(newEmail());
    expect(await outcome((await signUp()).post('/invitations/accept', { token }))).toBe('403 forbidden');
    const email = newEmail();
    expect(
      await outcome(
        new Client().post('/auth/register', { email, password: PASSWORD, name: 'N', invitationToken: token }),
      ),
    ).toBe('403 forbidden');
    expect(await query('select from users where email = $1', [email])).toEqual([]);
  });

  it('stop working when replaced, withdrawn or expired', async () => {
    const user = await signUp();
    const accept = ({ token }: any) => outcome(user.post('/invitations/accept', { token }));
    const replaced = await invite(user.email);
    const withdrawn = await invite(user.email);
    expect(await accept(replaced)).toBe('404 not_found');
    await succeeded(space.admin.delete(`${space.organisation}/invitations/${withdrawn.id}`));
    expect(await accept(withdrawn)).toBe('404 not_found');
    const expired = await invite(user.email);
    await query('update invitations set expires_at = now() where id = $1', [expired.id]);
    expect(await accept(expired)).toBe('404 not_found');
    await runJob('delete-expired');
    expect(await query('select from invitations where id = $1', [expired.id])).toEqual([]);
  });
});

describe('members', () => {
  it('see names, and only admins see or search addresses', async () => {
    const space = await Workspace.create();
    const member = await space.addPerson('member');
    const emails = async (client: Client, search = '') =>
      (await client.read(`${space.organisation}/members${search}`)).items.map(({ email }: any) => email);
    expect(await emails(space.admin)).toEqual([space.admin.email, member.email]);
    expect(await emails(member)).toEqual([null, null]);
    expect(await emails(space.admin, `?q=${member.email}`)).toEqual([member.email]);
    expect(await emails(member, `?q=${space.admin.email}`)).toEqual([]);
  });

  it('lose a role at once, and their project roles when they leave', async () => {
    const space = await Workspace.create();
    const { admin, organisation, project, logframe } = space;
    const lead = await space.addPerson('lead');
    expect(await outcome(lead.patch(logframe, { name: 'A' }))).toBe('200');
    await admin.change(`${project}/members/${lead.id}`, { role: 'viewer' });
    expect(await outcome(lead.patch(logframe, { name: 'B' }))).toBe('403 forbidden');
    await lead.create(`${organisation}/leave`);
    expect(await outcome(lead.get(logframe))).toBe('404 not_found');
    await joinOrganisation(admin, organisation, lead);
    expect((await admin.read(`${project}/members`)).items).toEqual([]);
  });

  it('always include an admin', async () => {
    const space = await Workspace.create();
    const { admin, organisation } = space;
    const self = `${organisation}/members/${admin.id}`;
    for (const attempt of [
      admin.patch(self, { role: 'member' }),
      admin.delete(self),
      admin.post(`${organisation}/leave`),
      admin.post('/me/close', { password: PASSWORD }),
    ]) {
      expect(await outcome(attempt)).toBe('409 last_admin');
    }
    await space.addPerson('admin');
    expect(await outcome(admin.patch(self, { role: 'member' }))).toBe('200');
  });

  it('keep one admin when two remove each other at once', async () => {
    const [first, second] = [await signUp(), await signUp()];
    for (let round = 0; round < 8; round++) {
      const { id } = await first.create('/organisations', { name: 'Rivals' });
      await joinOrganisation(first, `/organisations/${id}`, second, 'admin');
      const oust = (by: TestUser, whom: TestUser) => {
        const path = `/organisations/${id}/members/${whom.id}`;
        return statusOf(round % 2 ? by.delete(path) : by.patch(path, { role: 'member' }));
      };
      const statuses = await Promise.all([oust(first, second), oust(second, first)]);
      expect(statuses.filter((status) => status < 300)).toHaveLength(1);
      expect(
        await query(`select from organisation_members where organisation_id = $1 and role = 'admin'`, [id]),
      ).toHaveLength(1);
    }
  });

  it('take their keys and invitations with them when they cease to be admins', async () => {
    const space = await Workspace.create();
    const [leaver, invitee] = [await space.addPerson('admin'), await signUp()];
    const keyOf = async (maker: Client) =>
      new Client((await maker.create(`${space.organisation}/api-keys`, { name: 'Key', role: 'admin' })).token);
    const [theirs, others] = [await keyOf(leaver), await keyOf(space.admin)];
    const { token } = await leaver.create(`${space.organisation}/invitations`, { email: invitee.email, role: 'admin' });
    await space.admin.change(`${space.organisation}/members/${leaver.id}`, { role: 'member' });
    expect([await statusOf(theirs.get(space.project)), await statusOf(others.get(space.project))]).toEqual([401, 200]);
    expect(await outcome(invitee.post('/invitations/accept', { token }))).toBe('404 not_found');
  });
});

describe('a private project', () => {
  it('is seen only by admins and those with a role in it', async () => {
    const open = await Workspace.create();
    const hidden = await open.sibling({ private: true });
    const [member, viewer] = [await open.addPerson('member'), await hidden.addPerson('viewer')];
    for (const path of [hidden.project, hidden.logframe, `${hidden.logframe}/progress`]) {
      expect([
        await statusOf(member.get(path)),
        await statusOf(viewer.get(path)),
        await statusOf(open.admin.get(path)),
      ]).toEqual([404, 200, 200]);
    }
    expect(await member.read(`${open.organisation}/projects`)).toMatchObject({
      total: 1,
      items: [{ id: open.projectId }],
    });
    expect(idsIn(await member.read('/logframes'))).toEqual([open.logframeId]);
    expect(idsIn(await viewer.read('/logframes'))).toEqual([open.logframeId, hidden.logframeId]);
  });

  it('can be opened up by an admin but not by its lead', async () => {
    const space = await (await Workspace.create()).sibling({ private: true });
    const lead = await space.addPerson('lead');
    expect(await outcome(lead.patch(space.project, { private: false }))).toBe('403 forbidden');
    expect(await outcome(lead.patch(space.project, { private: true, name: 'Renamed' }))).toBe('200');
    expect(await outcome(space.admin.patch(space.project, { private: false }))).toBe('200');
  });
});

describe('API keys', () => {
  let open: Workspace;
  let hidden: Workspace;
  beforeAll(async () => {
    open = await Workspace.create();
    hidden = await open.sibling({ private: true });
  });
  const makeKey = async (fields: object) => {
    const { id, token } = await open.admin.create(`${open.organisation}/api-keys`, { name: 'Script', ...fields });
    return Object.assign(new Client(token), { id, path: `${open.organisation}/api-keys/${id}` });
  };

  it('have a role, and see private projects only as admin or by name', async () => {
    const reach = async (fields: object) => idsIn(await (await makeKey(fields)).read('/logframes'));
    expect(await reach({ role: 'viewer' })).toEqual([open.logframeId]);
    expect(await reach({ role: 'admin' })).toEqual([open.logframeId, hidden.logframeId]);
    expect(await reach({ role: 'viewer', projectId: hidden.projectId })).toEqual([hidden.logframeId]);
    expect(await outcome((await makeKey({ role: 'viewer' })).patch(open.logframe, {}))).toBe('403 forbidden');
    expect(await outcome((await makeKey({ role: 'lead', projectId: hidden.projectId })).get(open.logframe))).toBe(
      '404 not_found',
    );
    expect(
      await outcome(
        open.admin.post(`${open.organisation}/api-keys`, { name: 'K', role: 'admin', projectId: open.projectId }),
      ),
    ).toBe('422 role');
  });

  it('write under their own name', async () => {
    const key = await makeKey({ role: 'collector' });
    const entry = await key.create(`${open.logframe}/entries`, {
      indicatorId: await open.addIndicator(),
      date: '2025-01-01',
      value: 1,
    });
    expect(entry).toMatchObject({ status: 'submitted', createdBy: key.id });
    expect((await open.admin.read(`${open.organisation}/audit?apiKeyId=${key.id}`)).items).toMatchObject([
      { resourceId: entry.id, userId: null, actorName: 'Script' },
    ]);
    expect((await open.admin.read(key.path)).lastUsedAt).not.toBeNull();
  });

  it('cannot hand out access or act as a person', async () => {
    const key = await makeKey({ role: 'admin' });
    for (const path of [
      `${open.organisation}/api-keys`,
      `${open.organisation}/invitations`,
      `${open.project}/members`,
      '/organisations',
      '/me/password',
    ]) {
      expect(await outcome(key.post(path, {}))).toBe('403 forbidden');
    }
  });

  it('stop at once when revoked or expired', async () => {
    const [revoked, expired] = [
      await makeKey({ role: 'viewer' }),
      await makeKey({ role: 'viewer', expiresAt: '2999-01-01T00:00:00Z' }),
    ];
    expect(await outcome(new Client().get(open.project, { 'x-api-key': expired.token! }))).toBe('200');
    await succeeded(open.admin.delete(revoked.path));
    await query('update api_keys set expires_at = now() where id = $1', [expired.id]);
    expect([await statusOf(revoked.get(open.project)), await statusOf(expired.get(open.project))]).toEqual([401, 401]);
    expect(await outcome(open.admin.patch(expired.path, { expiresAt: '2001-01-01T00:00:00Z' }))).toBe('422 expiresAt');
  });
});

import { outcome } from '../support/client.js';
import { query } from '../support/database.js';
import { newEmail } from '../support/people.js';
import { Workspace } from '../support/workspace.js';

let space: Workspace;
beforeAll(async () => (space = await Workspace.create()));

const log = async (filters: string, scope = space.organisation) =>
  (await space.admin.read(`${scope}/audit?${filters}`)).items;

it('records who changed what, before and after, newest first', async () => {
  const { admin, logframe } = space;
  const { id } = await admin.create(`${logframe}/entries`, {
    indicatorId: await space.addIndicator(),
    date: '2025-01-01',
    value: 0,
  });
  const change = await admin.patch(`${logframe}/entries/${id}`, { value: 2.5, date: '2025-01-02' });
  await admin.delete(`${logframe}/entries/${id}`);
  const records = await log(`resourceId=${id}`);
  expect(records).toMatchObject([
    { action: 'delete', before: { value: 2.5 }, after: null },
    {
      action: 'update',
      resource: 'entry',
      userId: admin.id,
      actorName: 'admin',
      projectId: space.projectId,
      requestId: change.headers.get('x-request-id'),
    },
    { action: 'create', before: null, after: { value: 0 } },
  ]);
  expect([records[1].before, records[1].after]).toEqual([
    { value: 0, date: '2025-01-01' },
    { value: 2.5, date: '2025-01-02' },
  ]);
});

it('shows lists and times as they were', async () => {
  const other = await space.sibling();
  await space.admin.change(other.logframe, { levels: ['impact', 'output'] });
  await space.admin.delete(`${other.logframe}?confirm=true`);
  await space.admin.create(`${other.logframe}/restore`);
  const [restore, trash, update] = await log(`resourceId=${other.logframeId}`);
  expect([update.before, update.after]).toEqual([
    { levels: ['impact', 'outcome', 'output'] },
    { levels: ['impact', 'output'] },
  ]);
  expect([trash.action, restore.action, restore.before]).toEqual(['trash', 'restore', trash.after]);
});

it('records nothing of a write that failed or changed nothing', async () => {
  const before = await log('pageSize=1');
  await space.admin.post(`${space.logframe}/results`, { name: 'Wrong', level: 'unknown' });
  await space.admin.change(space.logframe, {
    name: 'Logframe',
    tolerance: 15,
    levels: ['impact', 'outcome', 'output'],
  });
  expect(await log('pageSize=1')).toEqual(before);
});

it('filters, and shows a project only its own', async () => {
  const other = await space.sibling();
  const lead = await other.addPerson('lead');
  await lead.change(other.logframe, { name: 'By the lead' });
  const today = new Date().toISOString().slice(0, 10);
  expect(await log(`userId=${lead.id}&resource=logframe&action=update&from=${today}`)).toMatchObject([
    { after: { name: 'By the lead' } },
  ]);
  expect(await log('to=2020-01-01')).toEqual([]);
  expect(await outcome(space.admin.get(`${space.organisation}/audit?resource=entries`))).toBe('422 resource');
  const { items } = await lead.read(`${other.project}/audit`);
  expect([...new Set(items.map(({ projectId }: any) => projectId))]).toEqual([other.projectId]);
});

it('conceals secrets and addresses', async () => {
  const { id } = await space.admin.create(`${space.organisation}/invitations`, { email: newEmail() });
  expect(await log(`resourceId=${id}`)).toMatchObject([
    { after: { email: '[concealed]', tokenHash: '[concealed]', role: 'member' } },
  ]);
});

it('is append-only, even in SQL', async () => {
  for (const statement of [`update audit_records set action = 'x'`, 'delete from audit_records']) {
    await expect(query(`${statement} where organisation_id = $1`, [space.organisationId])).rejects.toThrow(
      'append-only',
    );
  }
});

import { Client } from '../support/client.js';
import { apiDocument } from '../support/openapi.js';
import { PASSWORD } from '../support/people.js';
import { Workspace } from '../support/workspace.js';

it('gives a name beside every id of an author, a reviewer or a lead', () => {
  const nameless = Object.entries<any>(apiDocument.components.schemas).flatMap(([name, { properties = {} }]) =>
    Object.entries({ createdBy: 'createdByName', reviewedBy: 'reviewedByName', leadId: 'leadName' })
      .filter(([id, field]) => !/^(Create|Update)/.test(name) && id in properties && !(field in properties))
      .map(([id]) => `Give ${name} a field with @NameOf('${id}').`),
  );
  expect(nameless).toEqual([]);
});

it('names people and keys as they are called now, and not once an account is closed', async () => {
  const space = await Workspace.create();
  const { admin, logframe, organisation } = space;
  const [collector, indicatorId] = [await space.addPerson('collector'), await space.addIndicator()];
  const key = new Client((await admin.create(`${organisation}/api-keys`, { name: 'Tablet', role: 'collector' })).token);
  const entry = await collector.create(`${logframe}/entries`, { indicatorId, date: '2025-01-01', value: 1 });
  expect(entry).toMatchObject({ createdByName: 'collector', reviewedByName: null });
  await key.create(`${logframe}/entries`, { indicatorId, date: '2025-01-02', value: 2 });
  await admin.create(`${logframe}/entries/${entry.id}/approve`);
  await admin.change('/me', { name: 'Renamed' });
  const names = async () =>
    (await admin.read(`${logframe}/entries`)).items.map((item: any) => [item.createdByName, item.reviewedByName]);
  expect(await names()).toEqual([
    ['collector', 'Renamed'],
    ['Tablet', null],
  ]);
  await collector.create('/me/close', { password: PASSWORD });
  expect((await names())[0][0]).not.toBe('collector');
});

it('says in the audit log which indicator an entry is of, also once the entry is gone', async () => {
  const space = await Workspace.create();
  const { admin, logframe, project } = space;
  const indicatorId = await space.addIndicator({ name: 'Wells' });
  const add = () => admin.create(`${logframe}/entries`, { indicatorId, date: '2025-01-01', value: 1 });
  await admin.delete(`${logframe}/entries/${(await add()).id}`);
  await admin.change(`${logframe}/entries/${(await add()).id}`, { value: 2 });
  const { items } = await admin.read(`${project}/audit?resource=entry`);
  expect(items.map(({ subject }: any) => subject)).toEqual(['Wells', 'Wells', 'Wells', 'Wells']);
});

it.each([
  ['member', 'member', ['read']],
  ['viewer', 'member', ['read']],
  ['collector', 'member', ['read', 'enter']],
  ['lead', 'member', ['read', 'enter', 'design', 'approve', 'share', 'manage-project']],
  ['admin', 'admin', ['read', 'enter', 'design', 'approve', 'share', 'manage-project', 'administer']],
])('tells a %s what they may do', async (role, inOrganisation, permissions) => {
  const space = await Workspace.create();
  const person = await space.addPerson(role);
  expect(await person.read(`${space.project}/permissions`)).toEqual({ role, permissions });
  expect((await person.read(`${space.organisation}/permissions`)).role).toBe(inOrganisation);
});

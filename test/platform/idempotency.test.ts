import { randomUUID } from 'node:crypto';
import { fileForm, outcome } from '../support/client.js';
import { query } from '../support/database.js';
import { signUp } from '../support/people.js';
import { Workspace } from '../support/workspace.js';

let space: Workspace;
let entries: string;

beforeAll(async () => {
  space = await Workspace.create();
  entries = `${space.logframe}/entries`;
});

const newKey = () => ({ 'idempotency-key': randomUUID() });
const newEntry = async () => ({ indicatorId: await space.addIndicator(), date: '2025-01-01', value: 1 });
const countOf = async ({ indicatorId }: any) => (await space.admin.read(`${entries}?indicatorId=${indicatorId}`)).total;

it('makes one row of twenty concurrent retries, and gives them all one answer', async () => {
  const [entry, key] = [await newEntry(), newKey()];
  const answers = await Promise.all(Array.from({ length: 20 }, () => space.admin.post(entries, entry, key)));
  for (const { status, body } of answers) expect([status, body]).toEqual([201, answers[0]!.body]);
  expect([await countOf(entry), answers.filter(({ headers }) => headers.has('idempotency-replayed')).length]).toEqual([
    1, 19,
  ]);
});

it('refuses the key for another body or route, but not for the same body in another order', async () => {
  const [entry, key] = [await newEntry(), newKey()];
  await space.admin.post(entries, entry, key);
  expect(await outcome(space.admin.post(entries, { ...entry, value: 2 }, key))).toBe('422 idempotency_key_reused');
  expect(await outcome(space.admin.post(`${space.logframe}/results`, entry, key))).toBe('422 idempotency_key_reused');
  expect(await outcome(space.admin.post(entries, Object.fromEntries(Object.entries(entry).reverse()), key))).toBe(
    '201',
  );
  expect(await countOf(entry)).toBe(1);
});

it('keeps keys apart by caller, and forgets them after a day', async () => {
  const [entry, key, lead] = [await newEntry(), newKey(), await space.addPerson('lead')];
  await space.admin.post(entries, entry, key);
  await lead.post(entries, entry, key);
  const lifetimes = await query(
    'select round(extract(epoch from expires_at - created_at))::int as seconds from idempotency_records where caller_id = $1',
    [lead.id],
  );
  expect([await countOf(entry), lifetimes]).toEqual([2, [{ seconds: 86_400 }]]);
  await query('update idempotency_records set expires_at = now() where caller_id = $1', [lead.id]);
  await lead.post(entries, entry, key);
  expect(await countOf(entry)).toBe(3);
});

it('does not use up a key on a write that failed', async () => {
  const [entry, key] = [await newEntry(), newKey()];
  expect([
    await outcome(space.admin.post(entries, { ...entry, value: null }, key)),
    await outcome(space.admin.post(entries, entry, key)),
  ]).toEqual(['422 value', '201']);
});

it('replays a delete even of the scope itself, and lets no other delete through that way', async () => {
  const [{ logframe }, key] = [await space.sibling(), newKey()];
  const remove = (headers: any) => outcome(space.admin.delete(`${logframe}?confirm=true`, headers));
  expect([await remove(key), await remove(key), await remove(newKey())]).toEqual(['204', '204', '404 not_found']);
  expect(await outcome((await signUp()).delete(`${space.logframe}?confirm=true`, key))).toBe('404 not_found');
});

it('tells uploads apart by their content', async () => {
  const key = newKey();
  const upload = (content: string) => space.admin.post(`${space.organisation}/imports`, fileForm(content), key);
  expect((await upload('a')).body.id).toBe((await upload('a')).body.id);
  expect(await outcome(upload('b'))).toBe('422 idempotency_key_reused');
});

it('replays no secret, and nothing to someone who has lost access', async () => {
  const [key, admin] = [newKey(), await space.addPerson('admin')];
  const make = () => admin.post(`${space.organisation}/api-keys`, { name: 'Key', role: 'viewer' }, key);
  const { body } = await make();
  expect([body.token, (await make()).body]).toEqual([expect.stringMatching(/^plk_/), { ...body, token: null }]);
  await admin.create(`${space.organisation}/leave`);
  expect(await outcome(make())).toBe('404 not_found');
});

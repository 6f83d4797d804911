import { randomBytes } from 'node:crypto';
import { type Client, fileForm, outcome, succeeded } from '../support/client.js';
import { query } from '../support/database.js';
import { PDF } from '../support/fixtures.js';
import { signUp, type TestUser } from '../support/people.js';
import { Workspace } from '../support/workspace.js';

let space: Workspace;
let collector: TestUser;
let evidence: string;
let indicatorId: string;

beforeAll(async () => {
  space = await Workspace.create();
  [collector, indicatorId, evidence] = [
    await space.addPerson('collector'),
    await space.addIndicator(),
    `${space.logframe}/evidence`,
  ];
});

const newEntry = async (by: Client = collector) =>
  (await by.create(`${space.logframe}/entries`, { indicatorId, date: '2025-01-01', value: 1 })).id;
const upload = (content: string | Buffer, entryId: string, name?: string) =>
  collector.post(`${evidence}/files`, fileForm(content, { entryId }, name));

it('gives back a file byte for byte, as an attachment, and never in a list', async () => {
  const [entryId, content] = [await newEntry(), Buffer.concat([Buffer.from(PDF), randomBytes(5 * 1024 * 1024)])];
  const { id } = await succeeded(upload(content, entryId, 'sheet.html'));
  await collector.change(`${evidence}/${id}`, { name: '=../Élèves "1"\r\nx: y.html' });
  const { body, headers } = await space.admin.get(`${evidence}/${id}/file`);
  expect(content.equals(body)).toBe(true);
  expect([headers.get('content-type'), headers.get('content-disposition')]).toEqual([
    'application/pdf',
    expect.stringMatching(/^attachment; filename="__.l.ves _1_x_ y\.html\.pdf"/),
  ]);
  const list = await space.admin.read(`${evidence}?entryId=${entryId}`);
  expect([list.items[0].size, JSON.stringify(list).length < 1000]).toEqual([content.length, true]);
  expect(await outcome((await signUp()).get(`${evidence}/${id}/file`))).toBe('404 not_found');
});

it.each([
  ['a JPEG', Buffer.from('ffd8ffe000104a46494600', 'hex'), 'photo', '201'],
  ['an old Word file', Buffer.from('d0cf11e0a1b11ae1'.padEnd(200, '0'), 'hex'), 'report.DOC', '201'],
  [
    'an installer in the same container',
    Buffer.from('d0cf11e0a1b11ae1'.padEnd(200, '0'), 'hex'),
    'setup.msi',
    '422 file',
  ],
  ['a page called a PDF', '<html><script>x()</script></html>', 'report.pdf', '422 file'],
  ['an SVG', '<svg xmlns="http://www.w3.org/2000/svg"/>', 'map.svg', '422 file'],
  ['an empty file', '', 'empty.pdf', '422 file'],
  ['a PDF over 20 MB', Buffer.from(PDF.padEnd(20 * 1024 * 1024 + 1)), 'big.pdf', '413 too_large'],
])('judges %s by its content', async (_name, content, fileName, expected) => {
  expect(await outcome(upload(content, await newEntry(), fileName))).toBe(expected);
});

it('takes web links only, on one entry or expense', async () => {
  const entryId = await newEntry();
  expect(await outcome(collector.post(evidence, { entryId, url: 'javascript:alert(1)' }))).toBe('422 url');
  expect(await outcome(collector.post(evidence, { url: 'https://example.org' }))).toBe('422 entryId');
});

it('follows the rights to its entry, and goes with it only when confirmed', async () => {
  expect(await outcome(upload(PDF, await newEntry(space.admin)))).toBe('403 forbidden');
  const entryId = await newEntry();
  const { id } = await succeeded(upload(PDF, entryId));
  await space.admin.create(`${space.logframe}/entries/${entryId}/approve`);
  expect(await outcome(collector.delete(`${evidence}/${id}`))).toBe('403 forbidden');
  expect((await space.admin.delete(`${space.logframe}/entries/${entryId}`)).body.wouldLose).toEqual({ evidence: 1 });
  await succeeded(space.admin.delete(`${space.logframe}/entries/${entryId}?confirm=true`));
  expect(await query('select from evidence_files where owner_id = $1', [id])).toEqual([]);
});

it('keeps a collector from changing or deleting evidence that another added', async () => {
  const { id: entryId } = await collector.create(`${space.logframe}/entries`, {
    indicatorId,
    date: '2025-01-01',
    value: 1,
  });
  const link = async (by: Client) =>
    `${evidence}/${(await by.create(evidence, { entryId, url: 'https://example.org/a' })).id}`;
  const [own, others] = [await link(collector), await link(space.admin)];
  expect([
    await outcome(collector.patch(others, { name: 'Mine' })),
    await outcome(collector.delete(others)),
    await outcome(collector.delete(own)),
  ]).toEqual(['403 forbidden', '403 forbidden', '204']);
});

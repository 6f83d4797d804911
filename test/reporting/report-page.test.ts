import { succeeded } from '../support/client.js';
import { query } from '../support/database.js';
import type { TestUser } from '../support/people.js';
import { Workspace, year } from '../support/workspace.js';

let space: Workspace;
let collector: TestUser;

beforeAll(async () => {
  space = await Workspace.create(undefined, { name: '<img src=x>' });
  collector = await space.addPerson('collector');
  const indicatorId = await space.addIndicator({
    name: '"]]><img src=x>',
    periods: [{ ...year(2025, 900), label: '</text><img src=x>' }],
    entries: [{ date: '2025-03-01', value: 731, comment: 'Met at her home' }],
  });
  await collector.create(`${space.logframe}/entries`, { indicatorId, date: '2025-04-01', value: 111 });
  await space.admin.create(`${space.logframe}/budget-lines`, { name: 'Fuel', amount: '654.00' });
});

const share = (fields = {}) => space.admin.create(`${space.logframe}/share-links`, fields);

async function open(url: string) {
  const response = await fetch(url);
  return { status: response.status, headers: response.headers, html: await response.text() };
}

it('shows approved figures only, names as text, and nothing personal', async () => {
  const { status, html, headers } = await open((await share()).url);
  expect([status, headers.get('referrer-policy')]).toEqual([200, 'no-referrer']);
  expect(html).toContain('>731<');
  for (const absent of ['>842<', '<img', 'Met at her home', collector.email, space.admin.email])
    expect(html).not.toContain(absent);
  expect(html).toContain('&lt;img src=x&gt;');
});

it('says that a section is empty, and leaves the budget out if the link does', async () => {
  const [withBudget, without] = [
    await open((await share()).url),
    await open((await share({ includeBudget: false })).url),
  ];
  expect(withBudget.html).toMatch(/No activities/i);
  expect([withBudget.html.includes('654.00'), without.html.includes('654.00')]).toEqual([true, false]);
});

it('says so when the link has expired or been revoked', async () => {
  const { id, url } = await share({ expiresAt: '2099-01-01T00:00:00.000Z' });
  expect(await space.admin.read(`${space.logframe}/share-links/${id}`)).not.toHaveProperty('url');
  await query(`update share_links set expires_at = now() - interval '1 second' where id = $1`, [id]);
  expect(await open(url)).toMatchObject({ status: 410, html: expect.stringMatching(/expired/i) });
  await succeeded(space.admin.delete(`${space.logframe}/share-links/${id}`));
  expect(await open(url)).toMatchObject({ status: 404, html: expect.stringMatching(/revoked/) });
});

it('does not open while its project is in the trash', async () => {
  const { url } = await share();
  await succeeded(space.admin.delete(`${space.project}?confirm=true`));
  expect((await open(url)).status).toBe(404);
});

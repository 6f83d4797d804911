import { randomUUID } from 'node:crypto';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { outcome, succeeded } from '../support/client.js';
import { Workspace } from '../support/workspace.js';

const origin = process.env.TEST_SERVICE_URL!;

let space: Workspace;
let results: string;

beforeAll(async () => {
  space = await Workspace.create();
  results = `${space.logframe}/results`;
});

const post = (fields: object) => space.admin.post(results, { name: 'Result', level: 'impact', ...fields });

describe('errors', () => {
  it('are problems with a code, the request id and the fields at fault', async () => {
    const { headers, body } = await post({ name: { a: 1 }, weight: -1, colour: 'red' });
    expect(headers.get('content-type')).toContain('application/problem+json');
    expect(body).toMatchObject({ status: 422, code: 'invalid_input', requestId: headers.get('x-request-id') });
    expect(Object.fromEntries(body.errors.map(({ field, message }: any) => [field, message]))).toEqual({
      colour: 'is not a known field',
      name: 'must be text',
      weight: 'must be from 0 to 1000000000',
    });
  });

  it.each([
    ['cut-off JSON', '{"name":', '400 unreadable_request'],
    ['a list', '[]', '422 body'],
    ['null', 'null', '422 body'],
    ['NUL', '{"name":"a\\u0000","level":"impact"}', '422 name'],
    ['half a character', '{"name":"\\ud800","level":"impact"}', '422 name'],
    ['a prototype', '{"__proto__":{},"name":"a","level":"impact"}', '422 __proto__'],
    ['an infinite number', '{"name":"a","level":"impact","weight":1e999}', '422 weight'],
    ['deep nesting', `{"name":${'['.repeat(100_000)}${']'.repeat(100_000)}}`, `422 name${'[0]'.repeat(8)}`],
    ['over 1 MB', JSON.stringify({ name: 'x'.repeat(1024 * 1024) }), '413 too_large'],
  ])('name the cause for %s', async (_name, body, expected) => {
    expect(await outcome(space.admin.post(results, body, { 'idempotency-key': randomUUID() }))).toBe(expected);
  });

  it('say when a body is not JSON at all', async () => {
    expect(
      (await space.admin.post(results, 'name=a', { 'content-type': 'application/x-www-form-urlencoded' })).body,
    ).toMatchObject({ status: 400, detail: expect.stringContaining('application/json') });
  });

  it('are a page for people and a problem for programs at an unknown address', async () => {
    const [page, problem] = [
      await fetch(`${origin}/nowhere`, { headers: { accept: 'text/html' } }),
      await fetch(`${origin}/nowhere`),
    ];
    expect([page.status, await page.text()]).toEqual([404, expect.stringContaining('<h1>Not found</h1>')]);
    expect(await problem.json()).toMatchObject({ status: 404, code: 'not_found' });
  });
});

describe('text', () => {
  it('is kept exactly as typed if it is plain', async () => {
    const name = ` Children < 5 & mothers <script>'; drop table results; -- ? $1 \\ 👶 `;
    const { id } = await succeeded(post({ name }));
    expect((await space.admin.read(`${results}?q=${encodeURIComponent(name)}`)).items).toMatchObject([{ id, name }]);
  });

  it.each(
    [
      [
        '<h2>A</h2><ul><li><em>b</em></li></ul><blockquote><code>c</code></blockquote><table><tr><td>d</td></tr></table>',
      ],
      ['<a href="https://example.org/?a=1&amp;b">x</a><a href="mailto:a@example.org">y</a>'],
      [
        '<p onclick="x()" style="color:red">a<script>x()</script><img src=x onerror=x()><iframe src="x"></iframe></p>',
        '<p>a</p>',
      ],
      [
        '<a href="javascript:x()">a</a><a href="//other.example">b</a><a href="data:text/html,x">c</a><svg><a href="/x">d</a></svg>',
        '<a>a</a><a>b</a><a>c</a><a>d</a>',
      ],
    ].map(([sent, kept = sent]) => [sent, kept]),
  )('keeps only what is safe of %s', async (description, kept) => {
    expect((await succeeded(post({ description }))).description).toBe(kept);
  });

  it('stays when absent from a PATCH, and clears with null where it may', async () => {
    const path = `${results}/${(await succeeded(post({ code: '1', description: 'Words', weight: 2 }))).id}`;
    expect(await space.admin.change(path, { code: null })).toMatchObject({
      code: null,
      description: 'Words',
      weight: 2,
    });
    expect(await outcome(space.admin.patch(path, { name: null, weight: null }))).toBe('422 name,weight');
  });
});

describe('headers', () => {
  const EXPECTED = {
    'content-security-policy': expect.stringMatching(
      /^(?!.*unsafe).*script-src 'self';.*object-src 'none'; frame-ancestors 'none'/,
    ),
    'strict-transport-security': 'max-age=63072000; includeSubDomains',
    'x-content-type-options': 'nosniff',
    'x-frame-options': 'DENY',
    'referrer-policy': 'no-referrer',
    'permissions-policy': expect.stringContaining('camera=()'),
    'x-request-id': expect.stringMatching(/^[0-9a-f-]{36}$/),
    'cache-control': expect.stringContaining('private'),
  };

  it.each(['/', '/docs', '/health', '/api/v1/me', '/nowhere', '/api/v1/%zz', `/api/v1/projects/${'a'.repeat(200)}`])(
    'guard %s',
    async (path) => {
      const { headers } = await fetch(origin + path, {
        redirect: 'manual',
        headers: { 'x-request-id': 'chosen by the caller' },
      });
      expect(Object.fromEntries(headers)).toMatchObject(EXPECTED);
    },
  );

  it('guard even the answer to what is not HTTP', async () => {
    const [head, body] = (await text(connect(Number(new URL(origin).port), '127.0.0.1').end('nonsense\r\n\r\n'))).split(
      '\r\n\r\n',
    );
    expect(Object.fromEntries(head!.split('\r\n').map((line) => line.split(': ')))).toMatchObject(EXPECTED);
    expect(JSON.parse(body!)).toMatchObject({ status: 400, code: 'unreadable_request' });
  });

  it('admit listed origins only', async () => {
    const preflight = async (from: string) =>
      (
        await fetch(`${origin}/api/v1/me`, {
          method: 'OPTIONS',
          headers: { origin: from, 'access-control-request-method': 'PATCH' },
        })
      ).headers;
    expect(Object.fromEntries(await preflight('https://app.example.org'))).toMatchObject({
      ...EXPECTED,
      'access-control-allow-origin': 'https://app.example.org',
      'access-control-allow-methods': expect.stringContaining('PATCH'),
    });
    expect((await preflight('https://other.example')).has('access-control-allow-origin')).toBe(false);
  });

  it('show that large answers are compressed and hashed assets are immutable', async () => {
    const gzip = { 'accept-encoding': 'gzip' };
    const { id } = await succeeded(post({ description: 'word '.repeat(5000) }));
    expect((await space.admin.get(`${results}/${id}`, gzip)).headers.get('content-encoding')).toBe('gzip');
    expect((await space.admin.get('/me', gzip)).headers.has('content-encoding')).toBe(false);
    const asset = /\/assets\/docs\.\w+\.js/.exec(await (await fetch(`${origin}/docs`)).text())![0];
    expect((await fetch(origin + asset)).headers.get('cache-control')).toContain('immutable');
  });
});

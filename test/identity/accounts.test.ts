import { createHmac, createPrivateKey, createPublicKey, randomUUID, sign, verify } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { Client, outcome, statusOf, succeeded } from '../support/client.js';
import { dumpDatabase, query } from '../support/database.js';
import { eventually } from '../support/eventually.js';
import { mailFor, requestResetLink, tokenOf } from '../support/mail.js';
import { newSigningKey } from '../support/own-service.js';
import { logIn, newEmail, PASSWORD, signUp } from '../support/people.js';
import { Workspace } from '../support/workspace.js';

const anonymous = new Client();
const NEW_PASSWORD = 'another long passphrase';
const me = (client: Client) => statusOf(client.get('/me'));
const refresh = (refreshToken: string) => anonymous.post('/auth/refresh', { refreshToken });

describe('registering and logging in', () => {
  const register = (fields: object) =>
    anonymous.post('/auth/register', { email: newEmail(), password: PASSWORD, name: 'N', ...fields });

  it.each([
    [11, '422 password'],
    [12, '201'],
    [128, '201'],
    [129, '422 password'],
  ])('a password of %d characters gives %s', async (length, expected) => {
    expect(await outcome(register({ password: 'p'.repeat(length) }))).toBe(expected);
  });

  it('stores an Argon2id hash and never shows it', async () => {
    const { body } = await register({});
    expect(Object.keys(body).sort()).toEqual([
      'createdAt',
      'email',
      'id',
      'mailNotifications',
      'name',
      'updatedAt',
      'version',
    ]);
    expect((await query('select password_hash from users where id = $1', [body.id]))[0].password_hash).toMatch(
      /^\$argon2id\$/,
    );
  });

  it('matches emails whatever their case, also when two register at once', async () => {
    const email = newEmail();
    expect(
      (await Promise.all([outcome(register({ email })), outcome(register({ email: email.toUpperCase() }))])).sort(),
    ).toEqual(['201', '409 already_exists']);
    expect(await (await logIn(email.toUpperCase())).read('/me')).toMatchObject({ email });
  });

  it('does not show whether an account exists', async () => {
    const { email } = await signUp();
    for (const [path, fields] of [
      ['/auth/login', { password: 'wrong' }],
      ['/auth/forgot-password', {}],
    ] as const) {
      const [known, unknown] = await Promise.all(
        [email, newEmail()].map((address) => anonymous.post(path, { email: address, ...fields })),
      );
      expect([unknown!.status, { ...unknown!.body, requestId: 0 }]).toEqual([
        known!.status,
        { ...known!.body, requestId: 0 },
      ]);
    }
  });
});

describe('access tokens', () => {
  const encode = (part: object) => Buffer.from(JSON.stringify(part)).toString('base64url');
  const decode = (token: string) =>
    token.split('.', 2).map((part) => JSON.parse(Buffer.from(part, 'base64url').toString()));

  it('last 15 minutes, name their sign-in, and verify against the published key', async () => {
    const user = await signUp();
    const [header, claims] = decode(user.token!);
    expect([header.alg, claims.exp - claims.iat, claims.sub, claims.sid]).toEqual([
      'RS256',
      900,
      user.id,
      (await user.read('/me/sign-ins')).items[0].id,
    ]);
    const { keys } = (await (await fetch(`${user.origin}/.well-known/jwks.json`)).json()) as any;
    expect(Object.keys(keys[0]).sort()).toEqual(['alg', 'e', 'kid', 'kty', 'n', 'use']);
    const [signed, signature] = user.token!.split(/\.(?=[^.]*$)/);
    expect(
      verify(
        'sha256',
        Buffer.from(signed!),
        createPublicKey({ key: keys[0], format: 'jwk' }),
        Buffer.from(signature!, 'base64url'),
      ),
    ).toBe(true);
  });

  it('are refused with another algorithm, key, issuer or audience, or once expired', async () => {
    const [header, claims] = decode((await signUp()).token!);
    const key = createPrivateKey(readFileSync(`${process.env.TEST_DATA_DIR}/signing-key.pem`));
    const rsa =
      (by: any, hash = 'sha256') =>
      (text: string) =>
        sign(hash, Buffer.from(text), by).toString('base64url');
    const hmac = (text: string) =>
      createHmac('sha256', createPublicKey(key).export({ type: 'spki', format: 'pem' }))
        .update(text)
        .digest('base64url');
    const statusWith = (changes: object, alg = 'RS256', signer = rsa(key)) => {
      const text = `${encode({ ...header, alg })}.${encode({ ...claims, ...changes })}`;
      return me(new Client(`${text}.${signer(text)}`));
    };
    expect(await statusWith({})).toBe(200);
    const forged = [
      statusWith({}, 'none', () => ''),
      statusWith({}, 'HS256', hmac),
      statusWith({}, 'RS512', rsa(key, 'sha512')),
      statusWith({}, 'RS256', rsa(newSigningKey())),
      statusWith({ iss: 'other' }),
      statusWith({ aud: 'other' }),
      statusWith({ exp: claims.iat - 1 }),
      me(new Client('junk')),
      me(new Client('plk_junk')),
    ];
    expect(await Promise.all(forged)).toEqual(forged.map(() => 401));
    // One that has been accepted is remembered, but no longer than it lasts.
    const exp = Math.floor(Date.now() / 1000) + 1;
    await statusWith({ exp });
    await eventually(() => Date.now() >= exp * 1000);
    expect(await statusWith({ exp })).toBe(401);
  });
});

describe('sign-ins', () => {
  it('rotate their refresh token, and end when an old one is used again', async () => {
    const user = await signUp();
    const elsewhere = await logIn(user.email);
    const next = await succeeded(refresh(user.refreshToken));
    expect(await me(new Client(next.accessToken))).toBe(200);
    expect(await outcome(refresh(user.refreshToken))).toBe('401 invalid_credentials');
    expect([
      await me(new Client(next.accessToken)),
      await statusOf(refresh(next.refreshToken)),
      await me(elsewhere),
    ]).toEqual([401, 401, 200]);
  });

  it('give one new pair to refreshes that race', async () => {
    const { refreshToken } = await signUp();
    expect((await Promise.all([1, 2, 3, 4].map(() => statusOf(refresh(refreshToken))))).sort()).toEqual([
      200, 401, 401, 401,
    ]);
  });

  it('end at once on logout or expiry', async () => {
    const user = await signUp();
    await user.create('/auth/logout');
    const later = await logIn(user.email);
    expect([await me(user), await statusOf(refresh(user.refreshToken)), await me(later)]).toEqual([401, 401, 200]);
    await query('update sign_ins set expires_at = now() where user_id = $1', [user.id]);
    expect([await me(later), await statusOf(refresh(later.refreshToken))]).toEqual([401, 401]);
  });

  it('can be listed and ended, by their owner alone', async () => {
    const [user, stranger] = [await signUp(), await signUp()];
    const phone = await logIn(user.email);
    const { items } = await user.read('/me/sign-ins');
    expect(items.map(({ current }: any) => current)).toEqual([false, true]);
    expect(await outcome(stranger.delete(`/me/sign-ins/${items[0].id}`))).toBe('404 not_found');
    await succeeded(user.delete(`/me/sign-ins/${items[0].id}`));
    expect([await me(phone), await me(user)]).toEqual([401, 200]);
    await succeeded(user.delete('/me/sign-ins'));
    expect([await me(user), await me(stranger)]).toEqual([401, 200]);
  });
});

describe('passwords', () => {
  const reset = (link: string) =>
    outcome(anonymous.post('/auth/reset-password', { token: tokenOf(link), password: NEW_PASSWORD }));

  it('change only with the current one, which ends every sign-in and open link', async () => {
    const user = await signUp();
    const [elsewhere, link] = [await logIn(user.email), await requestResetLink(user.email)];
    expect(await outcome(user.post('/me/password', { currentPassword: 'wrong', newPassword: NEW_PASSWORD }))).toBe(
      '403 forbidden',
    );
    const { accessToken } = await user.create('/me/password', { currentPassword: PASSWORD, newPassword: NEW_PASSWORD });
    expect([await me(user), await me(elsewhere), await me(new Client(accessToken)), await reset(link)]).toEqual([
      401,
      401,
      200,
      '404 not_found',
    ]);
    await expect(logIn(user.email)).rejects.toThrow('401');
    expect(await me(await logIn(user.email, NEW_PASSWORD))).toBe(200);
  });

  it('are reset by a link that works once and expires', async () => {
    const user = await signUp();
    const expired = await requestResetLink(user.email);
    await query('update password_resets set expires_at = now() where user_id = $1', [user.id]);
    const link = await requestResetLink(user.email);
    expect(await reset(expired)).toBe('404 not_found');
    expect((await Promise.all([reset(link), reset(link)])).sort()).toEqual(['204', '404 not_found']);
    expect([await me(user), await me(await logIn(user.email, NEW_PASSWORD))]).toEqual([401, 200]);
  });
});

describe('the profile', () => {
  it('takes a new name freely, and a new address only with the password, telling the old one', async () => {
    const [user, other, email] = [await signUp(), await signUp(), newEmail()];
    expect(await user.change('/me', { name: '<b>Z</b>' })).toMatchObject({ name: '<b>Z</b>' });
    expect(await outcome(user.patch('/me', { email }))).toBe('422 currentPassword');
    expect(await outcome(user.patch('/me', { email: other.email, currentPassword: PASSWORD }))).toBe(
      '409 already_exists',
    );
    await user.change('/me', { email, currentPassword: PASSWORD });
    expect(await eventually(() => mailFor(user.email)[0])).toContain(email);
    expect(await me(await logIn(email))).toBe(200);
  });

  it('goes when the account is closed, while its entries stay', async () => {
    const space = await Workspace.create();
    const [lead, name] = [await space.addPerson('lead'), `Name ${randomUUID()}`];
    await succeeded(lead.patch('/me', { name }, { 'idempotency-key': 'rename' }));
    const elsewhere = await Workspace.create(space.admin);
    await space.admin.create(`${elsewhere.organisation}/invitations`, { email: lead.email });
    const indicatorId = await space.addIndicator();
    await lead.create(`${space.logframe}/entries`, { indicatorId, date: '2025-01-01', value: 7 });

    expect(await outcome(lead.post('/me/close', { password: 'wrong' }))).toBe('403 forbidden');
    await lead.create('/me/close', { password: PASSWORD });
    expect([await me(lead), (await space.progressOf(indicatorId)).overall.actual]).toEqual([401, 7]);
    expect((await space.admin.read(`${space.organisation}/audit?resource=entry`)).items).toMatchObject([
      { userId: lead.id, actorName: 'Former user' },
    ]);
    const dump = await dumpDatabase(process.env.TEST_DATABASE_URL!);
    expect([lead.email, name, space.admin.email].map((text) => dump.includes(text))).toEqual([false, false, true]);
    expect(
      await outcome(anonymous.post('/auth/register', { email: lead.email, password: PASSWORD, name: 'Back' })),
    ).toBe('201');
  });
});

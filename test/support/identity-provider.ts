import { createPrivateKey, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { jest } from '@jest/globals';
import Provider from 'oidc-provider';
import { freePort } from '../../src/platform/free-port.js';
import { Client } from './client.js';
import { newSigningKey } from './own-service.js';

/** A real OpenID provider on loopback that insists on PKCE. Whoever `signIn` names logs in and consents at once. */
export async function startIdentityProvider(serviceUrl: string) {
  const port = await freePort();
  const issuer = `http://127.0.0.1:${port}`;
  const accounts = new Map<string, object>();
  const lifetimes = ['AccessToken', 'Grant', 'IdToken', 'Interaction', 'Session'];
  // It warns that it keeps its state in memory, which is what is wanted here.
  const warnings = jest.spyOn(console, 'warn').mockReturnValue();
  const provider = new Provider(issuer, {
    clients: [
      {
        client_id: 'plumbline',
        client_secret: 'provider-secret',
        redirect_uris: [`${serviceUrl}/api/v1/auth/sso/callback`],
      },
    ],
    pkce: { required: () => true },
    claims: { email: ['email', 'email_verified'], profile: ['name'] },
    features: { devInteractions: { enabled: false } },
    cookies: { keys: [randomUUID()] },
    jwks: { keys: [createPrivateKey(newSigningKey()).export({ format: 'jwk' })] },
    ttl: Object.fromEntries(lifetimes.map((kind) => [kind, 600])),
    findAccount: (_context: unknown, sub: string) => ({
      accountId: sub,
      claims: () => ({ sub, ...accounts.get(sub) }),
    }),
  });
  warnings.mockRestore();
  const callback = provider.callback();
  const server = createServer((request, response) => {
    if (!request.url!.startsWith('/interaction/')) return callback(request, response);
    const accountId = request.headers['x-account'];
    const grant = new provider.Grant({ accountId, clientId: 'plumbline' });
    grant.addOIDCScope('openid email profile');
    void grant
      .save()
      .then((grantId: string) =>
        provider.interactionFinished(request, response, { login: { accountId }, consent: { grantId } }),
      );
  });
  await once(server.listen(port, '127.0.0.1').unref(), 'listening');

  /** Follows the redirects as a browser would, up to the callback, and returns what is needed to call it. */
  async function signIn(sub: string, claims: object, search = '') {
    accounts.set(sub, { email_verified: true, ...claims });
    const cookies = new Map<string, string>();
    const visited: URL[] = [];
    let url = new URL(`${serviceUrl}/api/v1/auth/sso/start${search}`);
    while (!url.pathname.endsWith('/sso/callback')) {
      const response = await fetch(url, {
        redirect: 'manual',
        headers: { cookie: [...cookies.values()].join('; '), 'x-account': sub },
      });
      if (!response.headers.has('location'))
        throw new Error(`${url} answered ${response.status}: ${await response.text()}`);
      for (const cookie of response.headers.getSetCookie()) cookies.set(cookie.split('=')[0]!, cookie.split(';')[0]!);
      visited.push((url = new URL(response.headers.get('location')!, url)));
    }
    const finish = (search = url.search, cookie = cookies.get('plumbline_sso')!) =>
      new Client(undefined, serviceUrl).get(`/auth/sso/callback${search}`, { cookie });
    return { finish, authorisation: visited[0]!.searchParams, search: url.search };
  }

  return {
    signIn,
    /** For a real browser, which names the account in the header `x-account`. */
    addAccount: (sub: string, claims: object) => accounts.set(sub, { email_verified: true, ...claims }),
    settings: { OIDC_ISSUER: issuer, OIDC_CLIENT_ID: 'plumbline', OIDC_CLIENT_SECRET: 'provider-secret' },
  };
}

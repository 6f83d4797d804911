import { Injectable, Logger } from '@nestjs/common';
import * as oidc from 'openid-client';
import { asName } from '../../../../domain/text.js';
import { Config } from '../../../../platform/config/config.js';
import { isLoopback } from '../../../../platform/config/settings.js';
import { Problem } from '../../../../platform/http/problem.js';
import { isAddress, normaliseEmail } from '../credential-fields.js';

export const CALLBACK_PATH = '/api/v1/auth/sso/callback';

/** What ties a callback to the browser that began the sign-in. */
export interface Challenge {
  state: string;
  nonce: string;
  verifier: string;
}

export interface VerifiedIdentity {
  issuer: string;
  subject: string;
  /** Null if the provider gave none, or says that it is not verified. */
  email: string | null;
  name: string | null;
}

/** Speaks OpenID Connect: the authorisation code flow with PKCE, state and nonce. */
@Injectable()
export class IdentityProvider {
  private readonly logger = new Logger(IdentityProvider.name);
  private discovered?: oidc.Configuration;

  constructor(private readonly config: Config) {}

  async begin(): Promise<{ url: string; challenge: Challenge }> {
    const challenge = { state: oidc.randomState(), nonce: oidc.randomNonce(), verifier: oidc.randomPKCECodeVerifier() };
    const url = oidc.buildAuthorizationUrl(await this.discover(), {
      redirect_uri: this.config.publicUrl + CALLBACK_PATH,
      scope: 'openid email profile',
      state: challenge.state,
      nonce: challenge.nonce,
      code_challenge: await oidc.calculatePKCECodeChallenge(challenge.verifier),
      code_challenge_method: 'S256',
    });
    return { url: url.href, challenge };
  }

  async complete(search: string, { state, nonce, verifier }: Challenge): Promise<VerifiedIdentity> {
    const provider = await this.discover();
    try {
      const checks = { expectedState: state, expectedNonce: nonce, pkceCodeVerifier: verifier };
      const tokens = await oidc.authorizationCodeGrant(
        provider,
        new URL(this.config.publicUrl + CALLBACK_PATH + search),
        checks,
      );
      // The expected nonce makes an ID token compulsory.
      const claims = tokens.claims() as oidc.IDToken;
      const profile = claims.email ? claims : await oidc.fetchUserInfo(provider, tokens.access_token, claims.sub);
      // Some providers send this claim as text, and some never send it.
      const isUnverified = [false, 'false'].some((no) => profile.email_verified === no);
      const email = typeof profile.email === 'string' && !isUnverified ? normaliseEmail(profile.email) : null;
      const name = typeof profile.name === 'string' ? asName(profile.name.toWellFormed().replaceAll('\0', '')) : '';
      return { issuer: claims.iss, subject: claims.sub, email: isAddress(email) ? email : null, name: name || null };
    } catch (error) {
      this.logger.warn({ err: error }, 'A single sign-on failed');
      throw new Problem('invalid_credentials', 'The identity provider did not confirm this sign-in. Start again.');
    }
  }

  /** On first use rather than at boot, so that a provider that is down does not keep the service from starting. */
  private async discover(): Promise<oidc.Configuration> {
    const { OIDC_ISSUER, OIDC_CLIENT_ID, OIDC_CLIENT_SECRET } = this.config.settings;
    if (!OIDC_ISSUER || !OIDC_CLIENT_ID) throw new Problem('not_found', 'Single sign-on is not set up here.');
    const issuer = new URL(OIDC_ISSUER);
    const authentication = OIDC_CLIENT_SECRET ? oidc.ClientSecretBasic(OIDC_CLIENT_SECRET) : oidc.None();
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- marked so only to stand out; loopback needs no TLS
    const execute = [oidc.enableNonRepudiationChecks, ...(isLoopback(issuer) ? [oidc.allowInsecureRequests] : [])];
    try {
      return (this.discovered ??= await oidc.discovery(issuer, OIDC_CLIENT_ID, undefined, authentication, {
        execute,
        timeout: 10,
      }));
    } catch (error) {
      this.logger.error({ err: error }, 'The identity provider cannot be reached');
      throw new Problem('provider_unavailable', 'The identity provider cannot be reached. Try again shortly.');
    }
  }
}

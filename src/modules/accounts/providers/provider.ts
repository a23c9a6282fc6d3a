import { createHmac } from 'node:crypto';
import { Logger } from '@nestjs/common';
import type * as OpenId from 'openid-client';
import type { Configuration, IDToken, UserInfoResponse } from 'openid-client';
import type { Country } from '../../../domain/procedure/parties';
import { outboundFetch } from '../../../platform/outbound/outbound-fetch';
import { Problem } from '../../../platform/problems/problem';
import type { Settings } from '../../../platform/settings/settings';
import type { ProviderSettings } from '../../../platform/settings/sso-file';
import type { Identity } from '../identity';
import { newSecret } from '../secret';

const TIMEOUT_SECONDS = 10;
const DESCRIPTION_KEPT_MS = 60_000;

/** OpenID Connect allows a subject 255 characters of ASCII. */
const SUBJECT = /^[ -~]{1,255}$/;

type Client = typeof OpenId;

class Unreachable extends Error {}

/** The state, the nonce and PKCE's verifier all follow from the browser's secret, so none is stored. */
function derive(secret: string, use: 'state' | 'nonce' | 'verifier'): string {
  return createHmac('sha256', secret).update(use).digest('hex');
}

function profileOf(claims: IDToken | UserInfoResponse): { name: string; email?: string } {
  const text = (claim: string): string =>
    typeof claims[claim] === 'string' ? claims[claim].replace(/[\p{C}\s]+/gu, ' ').trim() : '';
  // ProConnect gives the surname as `usual_name`.
  const parts = `${text('given_name')} ${text('usual_name') || text('family_name')}`.trim();
  const name = [...(text('name') || parts || text('email'))].slice(0, 100).join('');
  const isVerified = String(claims.email_verified) !== 'false';
  return { name, email: isVerified && typeof claims.email === 'string' ? claims.email : undefined };
}

/** The library's own words only: its errors also carry the tokens and the answers at fault. */
function causesOf(error: unknown): string[] {
  if (!(error instanceof Error) || error instanceof SyntaxError) return [];
  const code = 'error' in error ? [String(error.error).slice(0, 100)] : [];
  return [error.message, ...code, ...causesOf(error.cause)];
}

/** Talks OpenID Connect with one side's provider, and contacts it only when a user needs it. */
export class Provider {
  readonly name: string;
  /** Empty if this provider cannot attest a second factor. */
  readonly secondFactorAcr: string[];
  private readonly logger = new Logger('SignIn');
  private described?: { configuration: Configuration; until: number };

  constructor(
    readonly administration: Country,
    private readonly own: ProviderSettings,
    private readonly settings: Settings,
  ) {
    this.name = own.name;
    this.secondFactorAcr = own.secondFactorAcr?.split(/\s+/) ?? [];
  }

  /** ProConnect refuses a parameter that it does not know, so there is none beyond those needed. */
  signInUrl(secret: string, secondFactor: boolean): Promise<string> {
    return this.talk(async (client, configuration) => {
      const hasUsualName = configuration.serverMetadata().scopes_supported?.includes('usual_name');
      const scope = `openid email ${hasUsualName ? 'given_name usual_name' : 'profile'}`;
      const acr = { essential: true, values: this.secondFactorAcr };
      return client.buildAuthorizationUrl(configuration, {
        redirect_uri: this.returnUrl(),
        scope: this.own.scope ?? scope,
        state: derive(secret, 'state'),
        nonce: derive(secret, 'nonce'),
        code_challenge: await client.calculatePKCECodeChallenge(derive(secret, 'verifier')),
        code_challenge_method: 'S256',
        ...(secondFactor && { claims: JSON.stringify({ id_token: { acr } }) }),
      }).href;
    });
  }

  /** `query` is what the provider added to the address to which it sent the browser back. */
  identify(secret: string, query: string): Promise<Identity> {
    return this.talk(async (client, configuration) => {
      const url = Object.assign(new URL(this.returnUrl()), { search: query });
      const tokens = await client.authorizationCodeGrant(configuration, url, {
        expectedState: derive(secret, 'state'),
        expectedNonce: derive(secret, 'nonce'),
        pkceCodeVerifier: derive(secret, 'verifier'),
      });
      const claims = tokens.claims()!;
      if (!SUBJECT.test(claims.sub)) throw new Error('The subject is not 1 to 255 ASCII signs.');
      const profile: Identity['profile'] = () =>
        this.talk(async () => {
          if (!configuration.serverMetadata().userinfo_endpoint) return profileOf(claims);
          const info = await client.fetchUserInfo(configuration, tokens.access_token, claims.sub);
          return profileOf({ ...claims, ...info });
        });
      return {
        issuer: claims.iss,
        subject: claims.sub,
        idToken: tokens.id_token!,
        secondFactor: this.secondFactorAcr.some((value) => value === claims.acr),
        profile,
      };
    });
  }

  /** Null if the provider offers no sign-out. */
  signOutUrl(idToken: string): Promise<string | null> {
    return this.talk(async (client, configuration) => {
      if (!configuration.serverMetadata().end_session_endpoint) return null;
      const url = client.buildEndSessionUrl(configuration, {
        id_token_hint: idToken,
        post_logout_redirect_uri: `${this.settings.publicUrl}/sign-in`,
        // ProConnect requires a state. It is not checked, since the return only shows a page.
        state: newSecret(),
      });
      // The token names the client, and ProConnect does not list this parameter.
      url.searchParams.delete('client_id');
      return url.href;
    });
  }

  /** Each side has its own, so that one provider's code can never be handed to the other. */
  private returnUrl(): string {
    return `${this.settings.publicUrl}/sign-in/${this.administration.toLowerCase()}`;
  }

  /** The user learns what to do next, and the server's log learns the cause. */
  private async talk<T>(
    work: (client: Client, configuration: Configuration) => Promise<T>,
  ): Promise<T> {
    const client = await import('openid-client');
    const extras = { params: { provider: this.name } };
    let configuration: Configuration | undefined;
    try {
      configuration = await this.describe(client);
      return await work(client, configuration);
    } catch (error) {
      const { administration, name } = this;
      this.logger.warn({ msg: 'single sign-on failed', administration, causes: causesOf(error) });
      if (!configuration || (error as Error).cause instanceof Unreachable) {
        throw new Problem(503, 'provider-unavailable', `${name} cannot be reached.`, extras);
      }
      if (error instanceof client.AuthorizationResponseError) {
        throw new Problem(403, 'provider-declined', `${name} did not sign you in.`, extras);
      }
      const detail = `The answer of ${name} was not accepted. The server's log says why.`;
      throw new Problem(403, 'provider-answer-refused', detail, extras);
    }
  }

  /** Kept for a minute with the provider's keys, so that visitors cannot make us flood it. */
  private async describe(client: Client): Promise<Configuration> {
    if (this.described && this.described.until > Date.now()) return this.described.configuration;
    const { clientId, clientSecret } = this.own;
    const issuer = new URL(this.own.issuer);
    const authentication = client.ClientSecretPost(clientSecret);
    const configuration = await client.discovery(issuer, clientId, undefined, authentication, {
      timeout: TIMEOUT_SECONDS,
      [client.customFetch]: (url, init) => this.fetch(url, init),
      execute: [
        // Without this, the library would trust TLS and check no signature.
        client.enableNonRepudiationChecks,
        ...(issuer.protocol === 'http:' ? [client.allowInsecureRequests] : []),
      ],
    });
    this.described = { configuration, until: Date.now() + DESCRIPTION_KEPT_MS };
    return configuration;
  }

  private async fetch(url: string, init: Parameters<typeof outboundFetch>[2]): Promise<Response> {
    const answer = await outboundFetch(this.settings, url, init).catch((cause: unknown) => {
      throw new Unreachable('no answer', { cause });
    });
    if (answer.status >= 500) throw new Unreachable(`status ${answer.status}`);
    return answer;
  }
}

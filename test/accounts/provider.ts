import { createSign, generateKeyPairSync, type KeyObject } from 'node:crypto';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { runInThisContext } from 'node:vm';
import Provider, { type Configuration } from 'oidc-provider';
import type { Country } from '../../src/domain/procedure/parties';
import type { ProviderSettings } from '../../src/platform/settings/sso-file';
import { scratchFolder } from '../support/scratch';

export const CLIENT_SECRET = 'the secret of the client, of 32 characters or more';
const [WEAK, STRONG] = ['eidas1', 'eidas2'];
export const newKey = () => generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey;
const KEY = newKey();

/** The parameters that ProConnect knows, by endpoint. */
const KNOWN: Record<string, string> = {
  '/auth': `response_type client_id redirect_uri scope claims state nonce prompt login_hint idp_hint
    code_challenge code_challenge_method`,
  '/session/end': 'id_token_hint state post_logout_redirect_uri',
};

/** What ProConnect refuses and oidc-provider would let through. */
function refusedByProConnect({ url, headers }: IncomingMessage) {
  const { pathname, searchParams: sent } = new URL(url!, 'http://127.0.0.1');
  if (pathname === '/token') return headers.authorization !== undefined;
  const known = KNOWN[pathname]?.split(/\s+/);
  if (!known) return false;
  const isShort = (name: string) => known.includes(name) && (sent.get(name) ?? '').length < 32;
  const hasUnknown = [...sent.keys()].some((name) => !known.includes(name));
  return hasUnknown || isShort('state') || isShort('nonce') || /profile/.test(sent.get('scope')!);
}

/** Changes made to a JWT on its way out, which is then signed again. */
interface Forgery {
  claims?: object;
  key?: KeyObject;
}

function forge(jwt: string, { claims, key = KEY }: Forgery) {
  const [header, payload] = jwt.split('.');
  const changed = { ...JSON.parse(Buffer.from(payload, 'base64url').toString()), ...claims };
  const signed = `${header}.${Buffer.from(JSON.stringify(changed)).toString('base64url')}`;
  return `${signed}.${createSign('sha256').update(signed).sign(key, 'base64url')}`;
}

/** oidc-provider knows a plain object by its constructor, and a test's `Object` is not Node's. */
function outsideJest<T>(value: T): T {
  if (Array.isArray(value)) return value.map(outsideJest) as T;
  if (typeof value !== 'object' || value === null) return value;
  const copy = runInThisContext('({})');
  for (const [key, item] of Object.entries(value)) copy[key] = outsideJest(item);
  return copy;
}

const page = (form: string) =>
  `<!doctype html><title>Provider</title><link rel="icon" href="data:,">${form}`;

export type TestProvider = Awaited<ReturnType<typeof startProvider>>;

/**
 * oidc-provider on loopback. Anybody signs in with an address, and its subject is `id:ADDRESS`.
 * `host` is the name under which it is reached, and `register` must be called before it is used.
 */
export async function startProvider({
  proConnect = false,
  host = '127.0.0.1',
  tls = undefined as { key: Buffer; cert: Buffer } | undefined,
} = {}) {
  const server = tls ? createTlsServer(tls) : createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  const issuer = `${tls ? 'https' : 'http'}://${host}:${port}`;
  /** What a test can make it do. */
  const faults: { down?: boolean; idToken?: Forgery; userinfo?: Forgery; profile?: object } = {};
  const surname = proConnect ? 'usual_name' : 'family_name';

  const configure = (publicUrl: string, side: Country): Configuration => ({
    clients: [
      {
        client_id: 'bidasoa',
        client_secret: CLIENT_SECRET,
        token_endpoint_auth_method: 'client_secret_post',
        redirect_uris: [`${publicUrl}/sign-in/${side.toLowerCase()}`],
        post_logout_redirect_uris: [`${publicUrl}/sign-in`],
        ...(proConnect && { userinfo_signed_response_alg: 'RS256' }),
      },
    ],
    jwks: { keys: [KEY.export({ format: 'jwk' })] },
    cookies: { keys: ['key'] },
    pkce: { required: () => true },
    acrValues: [WEAK, STRONG],
    ttl: { Interaction: 600, Session: 600, Grant: 600, AccessToken: 600, IdToken: 600 },
    claims: {
      email: ['email', 'email_verified'],
      ...(proConnect
        ? { given_name: ['given_name'], usual_name: ['usual_name'] }
        : { profile: ['given_name', 'family_name'] }),
    },
    findAccount: (_context, sub) => ({
      accountId: sub,
      claims: () =>
        outsideJest({
          sub,
          email: sub.slice(3),
          given_name: 'Border',
          [surname]: 'Officer',
          ...faults.profile,
        }),
    }),
    features: {
      devInteractions: { enabled: false },
      claimsParameter: { enabled: true },
      jwtUserinfo: { enabled: true },
      rpInitiatedLogout: {
        logoutSource(context, form) {
          const button = '<button form="op.logoutForm" name="logout" value="yes">Leave</button>';
          context.body = page(form + button);
        },
      },
    },
  });

  async function interact(provider: Provider, request: IncomingMessage, response: ServerResponse) {
    if (request.method === 'GET') {
      const form = `<form method="post"><input name="email" aria-label="Address"><button>Enter</button>
        <button name="strong" value="yes">Enter with a code</button></form>`;
      return response.writeHead(200, { 'content-type': 'text/html' }).end(page(form));
    }
    const sent = new URLSearchParams(await text(request));
    if (!sent.get('email')) {
      return provider.interactionFinished(request, response, { error: 'access_denied' });
    }
    const { params } = await provider.interactionDetails(request, response);
    const login = { accountId: `id:${sent.get('email')}`, acr: sent.has('strong') ? STRONG : WEAK };
    const grant = new provider.Grant({ accountId: login.accountId, clientId: 'bidasoa' });
    grant.addOIDCScope(String(params.scope));
    const consent = { grantId: await grant.save() };
    return provider.interactionFinished(request, response, { login, consent });
  }

  function register(publicUrl: string, side: Country) {
    const provider = new Provider(issuer, outsideJest(configure(publicUrl, side)));
    provider.use(async (context, next) => {
      await next();
      const body = context.body as { id_token?: string } & string;
      if (faults.idToken && body?.id_token) body.id_token = forge(body.id_token, faults.idToken);
      if (faults.userinfo && context.path === '/me') context.body = forge(body, faults.userinfo);
    });
    const answer = provider.callback();
    server.on('request', (request: IncomingMessage, response: ServerResponse) => {
      if (faults.down) request.socket.destroy();
      else if (proConnect && refusedByProConnect(request)) response.writeHead(400).end('Y000400');
      else if (request.url!.startsWith('/interaction/')) void interact(provider, request, response);
      else void answer(request, response);
    });
  }

  const settings: ProviderSettings = {
    name: proConnect ? 'ProConnect' : 'Directorio',
    issuer,
    clientId: 'bidasoa',
    clientSecret: CLIENT_SECRET,
    ...(proConnect && { secondFactorAcr: `${STRONG} eidas3` }),
  };
  const close = () => void server.close().closeAllConnections();
  return { issuer, port, settings, faults, register, close };
}

export function writeSsoFile(content: unknown) {
  const file = join(scratchFolder(), 'sso.json');
  writeFileSync(file, typeof content === 'string' ? content : JSON.stringify(content));
  return file;
}

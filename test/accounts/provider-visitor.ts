import { once } from 'node:events';
import { type IncomingMessage, request as plainRequest } from 'node:http';
import { request as tlsRequest } from 'node:https';
import { text } from 'node:stream/consumers';
import type { Answer } from '../support/client';
import { secretOf, Visitor } from './visitor';

function keep(jar: Map<string, string>, cookies: string[] = []) {
  for (const cookie of cookies) jar.set(cookie.split('=')[0], cookie.split(';')[0]);
  return [...jar.values()].join('; ');
}

export interface Login {
  email: string;
  /** Gives a second factor at the provider. */
  strong?: boolean;
  /** The provider's certificate, if it has one. */
  ca?: Buffer;
}

/** Does at a provider on loopback what a new browser would, and gives the address that it is sent back to. */
export async function visitProvider(start: string, { email, strong, ca }: Login) {
  const jar = new Map<string, string>();
  let url = new URL(start);
  const { origin } = url;
  let logins = 0;
  while (url.origin === origin) {
    const isForm = url.pathname.startsWith('/interaction/');
    // Asked again for a second factor that they lack, users give up.
    const form = logins === 0 ? { email, ...(strong && { strong: 'yes' }) } : {};
    if (isForm) logins += 1;
    const headers = { host: url.host, cookie: keep(jar) };
    const options = { hostname: '127.0.0.1', method: isForm ? 'POST' : 'GET', headers, ca };
    const sent = (ca ? tlsRequest : plainRequest)(url, options);
    sent.end(isForm ? String(new URLSearchParams(form)) : undefined);
    const [answer] = (await once(sent, 'response')) as [IncomingMessage];
    const body = await text(answer);
    if (!answer.headers.location)
      throw new Error(`The provider said ${answer.statusCode}: ${body}`);
    keep(jar, answer.headers['set-cookie']);
    url = new URL(answer.headers.location, url);
  }
  return url;
}

/** A visitor who keeps several cookies, and does what the pages of single sign-on do. */
export class ProviderVisitor extends Visitor {
  private readonly jar = new Map<string, string>();

  override async send(method: string, path: string, body?: unknown, headers = {}) {
    const answer = await super.send(method, path, body, headers);
    this.cookie = keep(this.jar, answer.headers.getSetCookie());
    return answer;
  }

  begin(administration = 'FR', more = {}) {
    return this.post('/single-sign-on', { administration, ...more });
  }

  comeBack({ pathname, search }: URL) {
    const administration = pathname.slice(-2).toUpperCase();
    return this.post('/single-sign-on/return', { administration, query: search });
  }

  /** Follows a beginning to its end, or gives its refusal. */
  async follow(begun: Answer, login: Login) {
    return begun.status === 201 ? this.comeBack(await visitProvider(begun.body.url, login)) : begun;
  }

  async enter(login: Login, administration = 'FR') {
    return this.follow(await this.begin(administration), login);
  }

  async accept(link: string, login: Login, code?: string) {
    const body = { secret: secretOf(link), code };
    return this.follow(await this.post('/account-links/provider-account', body), login);
  }
}

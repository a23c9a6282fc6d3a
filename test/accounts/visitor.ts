import { generate } from 'otplib';
import type { TestApp } from '../support/app';
import { Client } from '../support/client';

export const PASSWORD = 'heron over the estuary';

/** Calls the API as a page does: with the cookie that it was given, and the header against forgery. */
export class Visitor extends Client {
  cookie = '';

  override async send(method: string, path: string, body?: unknown, headers = {}) {
    const sent = { cookie: this.cookie, 'x-requested-with': 'bidasoa', ...headers };
    const answer = await super.send(method, path, body, sent);
    this.cookie = answer.headers.get('set-cookie')?.split(';')[0] ?? this.cookie;
    return answer;
  }

  signIn(email: string, more: { password?: string; code?: string } = {}) {
    return this.post('/session', { email, password: PASSWORD, ...more });
  }
}

export function secretOf(url: string) {
  return new URL(url).hash.slice(1);
}

let invited = 0;

/** A user whom `admin` has invited, and who has chosen `PASSWORD`. */
export async function enrol(app: TestApp, admin: Client, user = {}) {
  const email = `user-${++invited}@example.org`;
  const { body } = await admin.post('/users', { email, name: 'Officer', role: 'officer', ...user });
  const secret = secretOf(body.invitation.url);
  await app.anonymous.post('/account-links/password', { secret, password: PASSWORD });
  return { id: body.id as string, email: body.email as string };
}

export async function signedIn(app: TestApp, email: string) {
  const visitor = new Visitor(app.url);
  expect((await visitor.signIn(email)).status).toBe(201);
  return visitor;
}

/** What an authenticator would show some seconds from now, in time for a slow machine to use it. */
export function totpCode(secret: string) {
  return generate({ secret, epoch: Math.floor(Date.now() / 1000) + 14 });
}

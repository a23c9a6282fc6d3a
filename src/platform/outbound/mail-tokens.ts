import { Injectable } from '@nestjs/common';
import { Settings } from '../settings/settings';
import { outboundFetch } from './outbound-fetch';

/** A token must outlast the connection that it opens. */
const RENEW_BEFORE_SECONDS = 120;

interface Token {
  value: string;
  renewAt: number;
}

/** OAuth 2 access tokens for SMTP and IMAP, by the grant of client credentials. */
@Injectable()
export class MailTokens {
  private token?: Token;
  private asking?: Promise<Token>;

  constructor(private readonly settings: Settings) {}

  /** The token with which to sign in at a mail server's URL, if that names a user and no password. */
  async tokenFor(url: string): Promise<string | undefined> {
    const { username, password } = new URL(url);
    if (!this.settings.mailTokenUrl || !username || password) return undefined;
    if (this.token && this.token.renewAt > Date.now()) return this.token.value;
    this.asking ??= this.ask(this.settings.mailTokenUrl).finally(() => (this.asking = undefined));
    this.token = await this.asking;
    return this.token.value;
  }

  /** Call it when a sign-in fails: a token does not gain the rights that were granted after it. */
  forget(): void {
    this.token = undefined;
  }

  private async ask(endpoint: string): Promise<Token> {
    const { mailClientId, mailClientSecret, mailScope } = this.settings;
    const body = new URLSearchParams({
      grant_type: 'client_credentials',
      client_id: mailClientId!,
      client_secret: mailClientSecret!,
      scope: mailScope,
    });
    const noToken = (cause: string): Error => new Error(`--mail-token-url gave no token: ${cause}`);
    const response = await outboundFetch(this.settings, endpoint, { method: 'POST', body }).catch(
      (error: NodeJS.ErrnoException) => Promise.reject(noToken(error.message || `${error.code}`)),
    );
    const answer = Object(await response.json().catch(() => null)) as Record<string, unknown>;
    const { access_token: value, expires_in: seconds, error, error_description: detail } = answer;
    if (!response.ok || typeof value !== 'string' || !/^[!-~]+$/.test(value)) {
      const said = [error, detail].filter((part) => typeof part === 'string');
      throw noToken([`it answered ${response.status}`, ...said].join(', '));
    }
    return { value, renewAt: Date.now() + ((Number(seconds) || 0) - RENEW_BEFORE_SECONDS) * 1000 };
  }
}

import type { ImapFlow, ImapFlowOptions } from 'imapflow';
import { isLoopback } from '../../../platform/settings/loopback';
import { LIMITS } from '../reading/mail';

const CONNECT_TIMEOUT_MS = 10_000;
const SILENCE_TIMEOUT_MS = 120_000;

export interface Listed {
  uid: number;
  size: number;
  /** When the mail server received it, in real time. */
  arrivedAt: Date;
}

/** TLS is required and its certificate is checked. As with SMTP, a server on this machine is spared both. */
export function imapOptions(address: string, accessToken?: string): ImapFlowOptions {
  const url = new URL(address);
  const secure = url.protocol === 'imaps:';
  const isTrusted = isLoopback(url) || url.searchParams.get('tls.rejectUnauthorized') === 'false';
  const user = decodeURIComponent(url.username);
  return {
    host: url.hostname.replace(/^\[|\]$/g, ''),
    port: Number(url.port) || (secure ? 993 : 143),
    secure,
    doSTARTTLS: secure || isLoopback(url) ? undefined : true,
    tls: { rejectUnauthorized: !isTrusted },
    auth: accessToken ? { user, accessToken } : { user, pass: decodeURIComponent(url.password) },
    logger: false,
    disableAutoIdle: true,
    connectionTimeout: CONNECT_TIMEOUT_MS,
    greetingTimeout: CONNECT_TIMEOUT_MS,
    socketTimeout: SILENCE_TIMEOUT_MS,
  };
}

/** One connection to one folder. It is opened read-only, so nothing is deleted or even marked as seen. */
export class ImapFolder {
  private constructor(
    private readonly client: ImapFlow,
    /** A UID means the same mail only for as long as this stays the same. */
    readonly identity: string,
  ) {}

  static async open(
    address: string,
    accessToken: string | undefined,
    signal: AbortSignal,
  ): Promise<ImapFolder> {
    const { ImapFlow } = await import('imapflow');
    const client = new ImapFlow(imapOptions(address, accessToken));
    const cutOff = (): void => client.close();
    // The command in progress fails too, and is what reports it.
    client.on('error', () => undefined);
    client.on('close', () => signal.removeEventListener('abort', cutOff));
    signal.addEventListener('abort', cutOff);
    try {
      const { username, host, pathname } = new URL(address);
      const name = decodeURIComponent(pathname.slice(1)) || 'INBOX';
      await client.connect();
      const { uidValidity } = await client.mailboxOpen(name, { readOnly: true });
      return new ImapFolder(client, `${username}@${host}/${name};${uidValidity}`);
    } catch (error) {
      client.close();
      throw error;
    }
  }

  /** Oldest first. */
  async listAfter(lastUid: number): Promise<Listed[]> {
    // Some servers refuse a range in an empty folder.
    if (this.client.mailbox && this.client.mailbox.exists === 0) return [];
    const query = { uid: true, size: true, internalDate: true };
    const found = await this.client.fetchAll(`${lastUid + 1}:*`, query, { uid: true });
    // A listing that was cut short must not pass for a complete one.
    if (!this.client.usable || !this.client.mailbox) throw new Error('The connection was closed.');
    return found
      .filter(({ uid }) => uid > lastUid)
      .map(({ uid, size = 0, internalDate }) => ({ uid, size, arrivedAt: new Date(internalDate!) }))
      .sort((a, b) => a.uid - b.uid);
  }

  /** Of a mail that is too large, only the beginning. */
  async fetch({ uid, size }: Listed): Promise<Buffer> {
    const maxLength = size > LIMITS.bytes ? LIMITS.headerBytes : LIMITS.bytes + 1;
    const mail = await this.client.fetchOne(
      String(uid),
      { source: { start: 0, maxLength } },
      { uid: true },
    );
    if (!mail || !mail.source)
      throw new Error(`The server did not give the mail with the UID ${uid}.`);
    return mail.source;
  }

  async close(): Promise<void> {
    await this.client.logout().catch(() => undefined);
    this.client.close();
  }
}

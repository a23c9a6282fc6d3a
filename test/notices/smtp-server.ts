import type { AddressInfo } from 'node:net';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';

export interface ReceivedMail {
  /** The envelope's recipients. */
  to: string[];
  subject: string;
  messageId: string;
  references: string[];
  text: string;
  html: string;
  headerNames: string[];
  attachments: { filename: string; contentType: string; content: Buffer }[];
  secure: boolean;
  user: string | undefined;
}

interface Security {
  /** The password may also be shown as an OAuth 2 token. */
  login: { user: string; password: string };
  key: Buffer;
  cert: Buffer;
  /** TLS from the start, and not by STARTTLS. */
  secure?: boolean;
}

/** A real SMTP server on loopback. It can go away and come back. */
export class TestSmtpServer {
  readonly mails: ReceivedMail[] = [];
  /** Addresses that are turned down, each with its SMTP code or a whole answer. */
  readonly refusals = new Map<string, number | string>();
  /** While set, it answers the end of DATA, and the mail is not kept. */
  answerToData?: string;
  /** The most mails that were on their way at once. */
  mostAtOnce = 0;
  /** A mail is not acknowledged until this settles. */
  gate?: Promise<unknown>;
  /** While set, a mail is kept but answered with an error, as when an acknowledgement is lost. */
  losesAcknowledgements = false;
  port = 0;
  private atOnce = 0;
  private server?: SMTPServer;

  constructor(private readonly security?: Security) {}

  get url() {
    const { login, secure } = this.security ?? {};
    const account = login ? `${login.user}:${encodeURIComponent(login.password)}@` : '';
    return `${secure ? 'smtps' : 'smtp'}://${account}127.0.0.1:${this.port}`;
  }

  to(address: string) {
    return this.mails.filter(({ to }) => to.includes(address));
  }

  /** Listens again on the same port after a `stop`. */
  async start() {
    const { login, ...tls } = this.security ?? {};
    const server = new SMTPServer({
      ...tls,
      logger: false,
      closeTimeout: 50,
      disableReverseLookup: true,
      disabledCommands: login ? [] : ['AUTH', 'STARTTLS'],
      authMethods: ['PLAIN', 'LOGIN', 'XOAUTH2'],
      onAuth: ({ username, password, accessToken }, _session, done) =>
        username === login?.user && (password ?? accessToken) === login?.password
          ? done(null, { user: username })
          : done(new Error('Wrong password')),
      onRcptTo: ({ address }, _session, done) => done(refusal(this.refusals.get(address))),
      onData: (stream, session, done) => {
        this.mostAtOnce = Math.max(this.mostAtOnce, ++this.atOnce);
        simpleParser(stream).then(async (mail) => {
          await this.gate;
          this.atOnce -= 1;
          if (this.answerToData) return done(refusal(this.answerToData));
          this.mails.push({
            to: session.envelope.rcptTo.map(({ address }) => address),
            subject: mail.subject,
            messageId: mail.messageId,
            references: [mail.references ?? []].flat(),
            text: mail.text,
            html: mail.html,
            headerNames: mail.headerLines.map(({ key }) => key),
            attachments: mail.attachments,
            secure: session.secure,
            user: session.user || undefined,
          });
          done(refusal(this.losesAcknowledgements ? 451 : undefined));
        }, done);
      },
    });
    // The library waits 100 ms before each greeting, to catch spammers who talk first.
    server.server.on('connection', () =>
      setImmediate(() => {
        for (const connection of server.connections) {
          connection.connectionReady();
          connection.connectionReady = () => undefined;
        }
      }),
    );
    // A client that is killed mid-mail resets its connection.
    server.on('error', () => undefined);
    await new Promise<void>((resolve, reject) => {
      server.once('error', reject).listen(this.port, '127.0.0.1', resolve);
    });
    this.port = (server.server.address() as AddressInfo).port;
    this.server = server;
    return this;
  }

  async stop() {
    const { server } = this;
    this.server = undefined;
    if (server) await new Promise((resolve) => server.close(resolve));
  }
}

function refusal(answer: number | string | undefined) {
  if (!answer) return undefined;
  const text = String(answer);
  const responseCode = Number(text.slice(0, 3));
  return Object.assign(new Error(text.slice(4) || 'Not accepted'), { responseCode });
}

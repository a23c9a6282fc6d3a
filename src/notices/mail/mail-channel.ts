import { Injectable } from '@nestjs/common';
import { Administration } from '../../accounts/administrations/administration.entity';
import { Database } from '../../database/database';
import { neighbourOf } from '../../procedure/parties';
import { Settings } from '../../settings/settings';
import type { Attempt, Channel, Sent } from '../delivery/channel';
import { say } from '../wording/phrase';
import { sideName } from '../wording/telling';
import { compose } from './compose/compose';
import { FRAME } from './compose/mail-phrases';
import { findReader, type Reader } from './compose/reader';
import type { Frame } from './layout/blocks';
import { renderHtml } from './layout/render-html';
import { renderText } from './layout/render-text';
import { recordMailed } from './record-mailed';
import { sendOverSmtp } from './smtp';
import { threadOf } from './thread';

const CONNECTIONS = 6;

@Injectable()
export class MailChannel implements Channel {
  readonly name = 'mail';

  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
  ) {}

  get capacity(): number {
    return this.settings.smtpUrl === undefined ? 0 : CONNECTIONS;
  }

  async send(attempt: Attempt, signal: AbortSignal): Promise<Sent | undefined> {
    const { smtpUrl, mailFrom, publicUrl, sandbox } = this.settings;
    const reader = await findReader(this.database, attempt, publicUrl);
    const composed = reader && (await compose(this.database, attempt, reader, publicUrl));
    if (!reader || !composed) return undefined;

    const { content, dossiers, letters = [] } = composed;
    const replyTo = await this.replyAddress(reader);
    const frame = this.frame(reader, replyTo);
    // The sender's domain and not the public URL's, which may differ from one instance to the next.
    const toId = (local: string): string => `<${local}@${/([^@>]+)>?$/.exec(mailFrom)![1]}>`;
    const references = (await threadOf(this.database, attempt, dossiers)).map(toId);
    const mail = {
      from: mailFrom.includes('<') ? mailFrom : { name: 'Bidasoa', address: mailFrom },
      to: { name: '', address: reader.address },
      replyTo: replyTo && { name: '', address: replyTo },
      subject: `${sandbox ? '[Sandbox] ' : ''}${content.subject}`.replace(
        /[\p{Cc}\u2028\u2029]+/gu,
        ' ',
      ),
      messageId: toId(attempt.id),
      references,
      inReplyTo: references.at(-1),
      headers: { 'Auto-Submitted': 'auto-generated', 'X-Auto-Response-Suppress': 'OOF, AutoReply' },
      text: renderText(content, frame),
      html: renderHtml(content, frame),
      attachments: content.enclosures?.map(({ filename, type, body }) => ({
        filename,
        contentType: type,
        content: body,
        // Anything else could change a fixed-width file's line ends, or a signed file's bytes.
        contentTransferEncoding: 'base64' as const,
      })),
    };
    await sendOverSmtp(smtpUrl!, mail, signal);
    const dispatched = attempt.destinationId.startsWith('mailbox:') ? letters : [];
    return { to: reader.address, record: (tx) => recordMailed(tx, dispatched, reader.address) };
  }

  /** A side with no account answers by mail, to the other side and not to this server. */
  private async replyAddress({ absent, side }: Reader): Promise<string | undefined> {
    if (!absent) return undefined;
    const code = neighbourOf(side);
    return (
      (await this.database.manager.findOneByOrFail(Administration, { code })).email ?? undefined
    );
  }

  private frame(reader: Reader, replyTo: string | undefined): Frame {
    const { language, userId, absent } = reader;
    const neighbour =
      sideName(neighbourOf(reader.side), language) + (replyTo ? ` (${replyTo})` : '');
    const footer = userId ? FRAME.toUser : absent ? FRAME.toAbsent : FRAME.toMailbox;
    const url = userId && reader.link('/settings/notices');
    return {
      language,
      strapline: say(FRAME.strapline, language),
      sandboxNotice: this.settings.sandbox ? say(FRAME.sandbox, language) : undefined,
      footer: say(footer, language, { neighbour }),
      settingsLink: url ? { text: say(FRAME.settings, language), url } : undefined,
    };
  }
}

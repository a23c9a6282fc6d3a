import { Injectable } from '@nestjs/common';
import type { Day } from '../../../domain/procedure/calendar';
import { neighbourOf } from '../../../domain/procedure/parties';
import type { Dispatching } from '../../../domain/procedure/state';
import { MailTokens } from '../../../platform/outbound/mail-tokens';
import { Settings } from '../../../platform/settings/settings';
import { WORDS } from '../../../platform/wording/words';
import { AttachmentsService } from '../../attachments/attachments.service';
import type { Dossier } from '../../requests/history/dossier';
import { type Departure, RecordingService } from '../../requests/writing/recording.service';
import type { Attempt, Channel, Sent } from '../delivery/channel';
import { DeliveriesRepository } from '../delivery/deliveries.repository';
import { sideName } from '../wording/telling';
import { Composer } from './compose/compose';
import type { EnclosedLetter } from './compose/letter-mail';
import type { Reader } from './compose/reader';
import type { Frame } from './layout/blocks';
import { renderHtml } from './layout/render-html';
import { renderText } from './layout/render-text';
import { sendOverSmtp } from './smtp';

/** Exchange Online allows a mailbox no more. */
const CONNECTIONS = 3;

@Injectable()
export class MailChannel implements Channel {
  readonly name = 'mail';

  constructor(
    private readonly composer: Composer,
    private readonly deliveries: DeliveriesRepository,
    private readonly attachments: AttachmentsService,
    private readonly recording: RecordingService,
    private readonly settings: Settings,
    private readonly tokens: MailTokens,
  ) {}

  get capacity(): number {
    return this.settings.smtpUrl === undefined ? 0 : CONNECTIONS;
  }

  async send(attempt: Attempt, signal: AbortSignal): Promise<Sent | undefined> {
    const { smtpUrl, mailFrom, sandbox } = this.settings;
    const reader = await this.composer.readerOf(attempt);
    const composed = reader && (await this.composer.compose(attempt, reader));
    if (!reader || !composed) return undefined;

    const { content, dossiers, letters = [] } = composed;
    const { replyTo } = reader;
    const frame = this.frame(reader, replyTo);
    // The sender's domain and not the public URL's, which may differ from one instance to the next.
    const toId = (local: string): string => `<${local}@${/([^@>]+)>?$/.exec(mailFrom)![1]}>`;
    const references = (await this.threadOf(attempt, dossiers)).map(toId);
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
    await sendOverSmtp(smtpUrl!, mail, signal, this.tokens);
    const dispatched = attempt.kind === 'mailbox' ? letters : [];
    return { to: reader.address, record: () => this.recordMailed(dispatched, reader.address) };
  }

  /** Puts on record, with the very file, that the mail server took these letters for the other side's mailbox. */
  private async recordMailed(enclosed: readonly EnclosedLetter[], to: string): Promise<void> {
    const departures = new Map<string, Departure[]>();
    for (const { letter, pdf } of enclosed) {
      const acts = letter.items.map(({ event }) => event).filter((act) => act.administration);
      if (letter.enteredOn || acts.length === 0) continue;
      const owner = { administration: letter.sender, userId: null };
      const copy = await this.attachments.store(owner, pdf.filename, pdf.body);
      const attachments = [{ ...copy, sharedWithOperator: false }];
      for (const act of acts) {
        const departure: Departure = {
          act,
          dispatch: { on: letter.day, means: 'mail', to },
          attachments,
        };
        departures.set(act.requestId, [...(departures.get(act.requestId) ?? []), departure]);
      }
    }
    if (departures.size === 0) return;
    await this.recording.recordDispatches([...departures.keys()], ({ id, state }) =>
      departures
        .get(id)!
        .find(({ act, dispatch }) => isNews(state.dispatches.get(act.sequence), dispatch.on)),
    );
  }

  /**
   * The local parts of a mail's `References`. First comes a made-up root for the batch or the request,
   * which all readers share. Then comes this reader's first mail on it, because some programs thread
   * only under a mail that they hold.
   */
  private async threadOf(attempt: Attempt, dossiers: Dossier[]): Promise<string[]> {
    const roots = new Set(
      dossiers.map(({ id, particulars: { batchId } }) =>
        batchId ? `batch.${batchId}` : `request.${id}`,
      ),
    );
    if (roots.size !== 1 || attempt.form === 'digest') return [];
    const first = await this.deliveries.firstMailOn(dossiers[0]!.id, attempt);
    return first ? [...roots, first] : [...roots];
  }

  private frame(reader: Reader, replyTo: string | undefined): Frame {
    const { language, userId, absent } = reader;
    const neighbour =
      sideName(neighbourOf(reader.side), language) + (replyTo ? ` (${replyTo})` : '');
    const words = WORDS[language].mails.frame;
    const url = userId && reader.link('/settings/notices');
    return {
      language,
      strapline: words.strapline,
      sandboxNotice: this.settings.sandbox ? words.sandbox : undefined,
      footer: userId ? words.toUser : absent ? words.toAbsent({ neighbour }) : words.toMailbox,
      settingsLink: url ? { text: words.settings, url } : undefined,
    };
  }
}

/** Mailing a letter that has already left is no new dispatch, unless its sending had only been declared. */
function isNews(dispatching: Dispatching | undefined, on: Day): boolean {
  if (!dispatching) return false;
  const { standing, told } = dispatching;
  return !standing || (!told && standing.on === on);
}

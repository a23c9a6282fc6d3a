import { Injectable } from '@nestjs/common';
import { COUNTRIES, type Country } from '../../../domain/procedure/parties';
import { Settings } from '../../../platform/settings/settings';
import { OccasionService } from '../../agreement/occasion.service';
import { ReplyAddresses } from '../../notices/mail/reply-addresses';
import type { MailboxDto } from './mailbox.dto';
import { MailboxRepository } from './mailbox.repository';
import { MailboxService } from './mailbox.service';

const ABANDONED_AFTER_MS = 300_000;
const PATIENCE_AT_START_MS = 5000;

/** Says whether the other side can be heard, on the pages and when the server starts. */
@Injectable()
export class MailboxStatusService {
  constructor(
    private readonly mailbox: MailboxRepository,
    private readonly reader: MailboxService,
    private readonly replies: ReplyAddresses,
    private readonly occasions: OccasionService,
    private readonly settings: Settings,
  ) {}

  async of(side: Country): Promise<MailboxDto> {
    const row = await this.mailbox.find();
    const { smtpUrl, mailFrom } = this.settings;
    const isStopped = row && +row.nextReadAt < Date.now() - ABANDONED_AFTER_MS;
    return {
      reading: !row ? 'off' : isStopped ? 'stopped' : row.failure ? 'failing' : 'on',
      readAt: row?.readAt ?? null,
      failure: row?.failure ?? null,
      replyTo: await this.replies.of(side),
      repliesGoNowhere: !!smtpUrl && (await this.replies.mailboxesOf(side)).length === 0,
      bouncesGoNowhere: !!smtpUrl && /@localhost>?$/.test(mailFrom),
    };
  }

  /** The lines that the server prints when it starts. There are none if all is well. */
  async warnings(): Promise<string[]> {
    const { absent } = await this.occasions.read();
    const lines = new Set<string>();
    for (const side of COUNTRIES.filter((one) => one !== absent)) {
      const { repliesGoNowhere, bouncesGoNowhere } = await this.of(side);
      if (repliesGoNowhere)
        lines.add(
          `Replies to the letters of ${side} reach no mailbox. Set --imap-url, or run: bidasoa administration set ${side} --email ADDRESS`,
        );
      if (bouncesGoNowhere)
        lines.add('Bounces go nowhere, since mail is sent from localhost. Set --mail-from.');
    }
    if (this.settings.imapUrl) {
      const failure = await this.reader.tryToOpen(AbortSignal.timeout(PATIENCE_AT_START_MS));
      if (failure)
        lines.add(
          `The mailbox of --imap-url cannot be read, and deemed agreements are held until it is. ${failure}`,
        );
    } else if (await this.mailbox.find()) {
      lines.add(
        'Deemed agreements wait for a mailbox that this instance does not read. Set --imap-url, or run: bidasoa mailbox forget',
      );
    } else if (absent && this.settings.smtpUrl) {
      lines.add(
        `No mailbox is read, so a reply from ${absent} holds nothing until an officer enters it. See --imap-url.`,
      );
    }
    return [...lines];
  }
}

import { Injectable, Logger, type OnModuleInit } from '@nestjs/common';
import { dayOf } from '../../../domain/procedure/calendar';
import { COUNTRIES, type Country, neighbourOf } from '../../../domain/procedure/parties';
import { Clock } from '../../../platform/database/clock';
import { isOutage } from '../../../platform/database/outage';
import { MailTokens } from '../../../platform/outbound/mail-tokens';
import { Settings } from '../../../platform/settings/settings';
import { OccasionService } from '../../agreement/occasion.service';
import { connectionFailure } from '../../notices/delivery/channel';
import { NoticesService } from '../../notices/notices.service';
import { IntakeService } from '../intake/intake.service';
import { ImapFolder, type Listed } from './imap';
import { MailboxRepository } from './mailbox.repository';

const LONGEST_PAUSE_SECONDS = 15;

type ImapError = NodeJS.ErrnoException & { authenticationFailed?: boolean; responseText?: string };

function reasonOf(error: ImapError): string {
  const said = error.responseText ?? error.message;
  const message = error.authenticationFailed ? `The sign-in was refused: ${said}` : said;
  return connectionFailure({ ...error, message }).message;
}

/** With both sides in the register the mailbox is common, and a mail is for the side that did not send it. */
function traysOf(absent: Country | null, from: Country[]): readonly Country[] {
  if (absent) return [neighbourOf(absent)];
  return from.length > 0 ? from.map(neighbourOf).sort() : COUNTRIES;
}

/** Reads the mailbox. Two instances that read at once do no harm, since the intake takes a mail only once. */
@Injectable()
export class MailboxService implements OnModuleInit {
  private readonly logger = new Logger(MailboxService.name);

  constructor(
    private readonly mailbox: MailboxRepository,
    private readonly intake: IntakeService,
    private readonly notices: NoticesService,
    private readonly occasions: OccasionService,
    private readonly tokens: MailTokens,
    private readonly settings: Settings,
    private readonly clock: Clock,
  ) {}

  /** Before the server answers anybody. */
  async onModuleInit(): Promise<void> {
    if (this.settings.imapUrl) await this.mailbox.beginToWatch();
  }

  /** An instance without `--imap-url` reads nothing, but still tells of what an unread mailbox holds. */
  async readIfDue(stopping: AbortSignal): Promise<void> {
    if (this.settings.imapUrl && (await this.mailbox.claimReading(this.pauseSeconds)))
      await this.read(stopping);
    const [row, today] = [await this.mailbox.find(), await this.clock.today()];
    if (!row) return this.onModuleInit();
    // A reading that another instance has just begun is given its chance.
    const isStuck = row.failure !== null || +row.nextReadAt < Date.now() - 60_000;
    if (row.readOn < today && isStuck) await this.notices.announceUnreadMailbox();
  }

  /** Takes all that is new. Only a reading that leaves nothing behind lifts the hold. */
  async read(stopping: AbortSignal): Promise<void> {
    const begunOn = await this.clock.today();
    try {
      await this.inFolder(stopping, (folder) => this.takeNewMail(folder));
      await this.mailbox.noteRead(begunOn);
    } catch (error) {
      if (stopping.aborted) return;
      const reason = reasonOf(error as ImapError);
      if ((await this.mailbox.find())?.failure !== reason)
        this.logger.warn({ msg: 'The mailbox cannot be read', reason });
      await this.mailbox.noteFailure(reason);
    }
  }

  /** Why the mailbox cannot be opened, or null if it can. */
  tryToOpen(patience: AbortSignal): Promise<string | null> {
    return this.inFolder(patience, async () => null).catch((error: ImapError) =>
      patience.aborted ? 'The server did not answer in time.' : reasonOf(error),
    );
  }

  /** A short `--sweep-seconds`, as in a sandbox, hurries the mailbox too. */
  private get pauseSeconds(): number {
    return Math.min(this.settings.sweepSeconds || Infinity, LONGEST_PAUSE_SECONDS);
  }

  private async inFolder<Result>(
    signal: AbortSignal,
    work: (folder: ImapFolder) => Promise<Result>,
  ): Promise<Result> {
    const url = this.settings.imapUrl!;
    const folder = await ImapFolder.open(url, await this.tokens.tokenFor(url), signal).catch(
      (error: ImapError) => {
        if (error.authenticationFailed) this.tokens.forget();
        throw error;
      },
    );
    return work(folder).finally(() => folder.close());
  }

  /** After a mail that fails, the rest are still taken, but the next reading starts from that one. */
  private async takeNewMail(folder: ImapFolder): Promise<void> {
    const known = await this.mailbox.find();
    const lastUid = known?.folder === folder.identity ? Number(known.lastUid) : 0;
    let failure: unknown;
    for (const listed of await folder.listAfter(lastUid)) {
      await this.take(folder, listed).catch((error: unknown) => (failure ??= error));
      if (!failure)
        await this.mailbox.noteTakenUpTo(folder.identity, listed.uid, this.pauseSeconds);
    }
    if (failure) throw failure;
  }

  private async take(folder: ImapFolder, listed: Listed): Promise<void> {
    const source = await folder.fetch(listed);
    const { absent } = await this.occasions.read();
    const arrival = {
      source: source.length > 0 ? source : Buffer.from('\r\n'),
      size: Math.max(listed.size, source.length),
      receivedOn: dayOf(await this.clock.at(listed.arrivedAt)),
      trays: (from: Country[]) => traysOf(absent, from),
    };
    await this.intake.take(arrival).catch((error: unknown) => {
      if (isOutage(error)) throw error;
      this.logger.error({ msg: 'A mail could not be taken in, and waits as unreadable', error });
      return this.intake.take({ ...arrival, fault: 'unreadable' });
    });
  }
}

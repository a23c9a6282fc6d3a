import { Injectable } from '@nestjs/common';
import { type Day, dayOf } from '../../../../domain/procedure/calendar';
import { Settings } from '../../../../platform/settings/settings';
import { WORDS } from '../../../../platform/wording/words';
import { AdministrationsService } from '../../../accounts/administrations/administrations.service';
import { UsersService } from '../../../accounts/users/users.service';
import { OccasionService } from '../../../agreement/occasion.service';
import { AttachmentsService } from '../../../attachments/attachments.service';
import { CheckpointsService } from '../../../evidence/checkpoints/checkpoints.service';
import type { Letter } from '../../../exchange/letters/letter';
import { LettersService } from '../../../exchange/letters/letters.service';
import type { Dossier } from '../../../requests/history/dossier';
import { groupsOfUser, isAmong } from '../../audience';
import type { Attempt } from '../../delivery/channel';
import { isStillTrue, type Notice, type NoticeRow, type RequestNotice } from '../../notice';
import { NoticesRepository } from '../../notices.repository';
import { NoticesService } from '../../notices.service';
import type { Block, MailContent } from '../layout/blocks';
import { checkpointMail } from './checkpoint-mail';
import { encloseAttachments } from './enclose-attachments';
import { type EnclosedLetter, letterMail } from './letter-mail';
import type { Reader } from './reader';
import { requestMail } from './request-mail';
import { MAX_LISTED } from './shared-blocks';
import { Shortlist } from './shortlist';
import { summaryMail } from './summary-mail';

function passwordResetMail(url: string, { language, address }: Reader): MailContent {
  const subject = WORDS[language].notices.titles['password-reset'];
  const blocks: Block[] = [
    { type: 'heading', text: subject },
    { type: 'paragraph', text: WORDS[language].mails.passwordReset.why({ address }) },
    { type: 'button', text: subject, url },
    { type: 'paragraph', text: WORDS[language].mails.passwordReset.otherwise },
  ];
  return { subject, parts: [{ language, blocks }] };
}

/** A side with no account has nowhere else to look, so its lists go further. */
const MAX_LISTED_TO_ABSENT = 10_000;

/** Later than this, whoever asked for a password link is no longer waiting for it. */
const RESET_WANTED_SECONDS = 3600;

/** A mail that leaves this soon counts as leaving with its act, so that midnight moves nothing. */
const PROMPT_SECONDS = 3600;

const NOTICES_PER_STEP = 1000;

export interface ComposedMail {
  content: MailContent;
  /** The requests that it lists. */
  dossiers: Dossier[];
  /** The formal letters that it dispatches, if a mail server takes it. */
  letters?: EnclosedLetter[];
  /** The notices that it tells of. */
  rows: NoticeRow[];
}

/** A setting aside tells of its own cause, and a correction of its right act and what that set aside. */
function withoutRepeats(notices: Notice[]): Notice[] {
  const events = notices.flatMap((notice) => (notice.kind === 'event' ? notice.event : []));
  const told = new Set<string>();
  for (const { type, data, requestId } of events) {
    if (type === 'struck-out' && data.correctedBy) told.add(`${requestId}:${data.correctedBy}`);
  }
  const isCorrected = new Set(told);
  for (const { type, data, requestId, sequence } of events) {
    if (type !== 'set-aside') continue;
    const cause = `${requestId}:${data.cause}`;
    told.add(isCorrected.has(cause) ? `${requestId}:${sequence}` : cause);
  }
  return notices.filter(
    (notice) =>
      notice.kind !== 'event' || !told.has(`${notice.dossier.id}:${notice.event.sequence}`),
  );
}

/** Words a mail at each attempt, so that it never says what has stopped being true. */
@Injectable()
export class Composer {
  constructor(
    private readonly settings: Settings,
    private readonly rows: NoticesRepository,
    private readonly notices: NoticesService,
    private readonly occasions: OccasionService,
    private readonly administrations: AdministrationsService,
    private readonly users: UsersService,
    private readonly attachments: AttachmentsService,
    private readonly letters: LettersService,
    private readonly checkpoints: CheckpointsService,
  ) {}

  /** Nobody, if the mailbox has been removed or the account deactivated in the meantime. */
  async readerOf({
    administration: side,
    userId,
    address: former,
  }: Attempt): Promise<Reader | undefined> {
    const sides = await this.administrations.all();
    const [user] = userId ? await this.users.findActive(userId) : [];
    const address = userId ? user?.email : (former ?? sides[side].email);
    if (!address) return undefined;
    const { today, ways } = await this.occasions.read();
    const absent = !user && ways[side] !== 'register';
    return {
      address,
      language: user?.language ?? (side === 'FR' ? 'fr' : 'es'),
      side,
      userId,
      groups: user && groupsOfUser(user),
      isOperator: user?.role === 'operator',
      absent,
      link: (path) => (absent ? undefined : this.settings.publicUrl + path),
      today,
    };
  }

  /** Nothing, if none of its notices is still true and still the reader's. */
  async compose(attempt: Attempt, reader: Reader): Promise<ComposedMail | undefined> {
    const isLetter = attempt.form === 'letter';
    const listed = reader.absent ? MAX_LISTED_TO_ABSENT : MAX_LISTED;
    const shortlist = await this.itemsOf(
      attempt,
      reader,
      isLetter && reader.absent ? Infinity : listed,
    );
    const [rows, { total }] = [shortlist.rows(), shortlist];
    const coverage = shortlist.coverage(!reader.isOperator && !reader.absent);
    const loaded = await this.notices.load(rows.slice(0, listed), reader);
    const notices = withoutRepeats(loaded);
    const [first] = notices;
    if (!first) return undefined;

    const dossiers = [...new Set(notices.flatMap(({ dossier }) => dossier ?? []))];
    if (first.kind === 'checkpoint') {
      const checkpoint = await this.checkpoints.summary(first.data.number);
      const enclosure = await this.checkpoints.enclosure(first.data.number);
      return { dossiers, rows, content: checkpointMail(checkpoint, enclosure, reader) };
    }
    if (first.kind === 'password-reset') {
      // The link is made only now, so that it never lies in the queue.
      const link =
        attempt.ageSeconds < RESET_WANTED_SECONDS &&
        (await this.users.issueMailedResetLink(reader.userId!));
      return link ? { dossiers, rows, content: passwordResetMail(link.url, reader) } : undefined;
    }

    const isDigest = attempt.form === 'digest';
    const aboutOneRequest =
      !isDigest && notices.every(({ dossier }) => dossier && dossier === first.dossier);
    const letters = isLetter ? await this.lettersOf(rows, attempt, reader.today) : [];
    const formal = await letterMail(
      letters,
      { loaded: rows.length, total, coverage },
      notices,
      reader,
    );
    const content =
      formal?.content ??
      (aboutOneRequest
        ? requestMail(notices as RequestNotice[], reader)
        : summaryMail(notices, total - loaded.length + notices.length, coverage, reader, isDigest));
    return {
      dossiers,
      rows,
      letters: formal?.letters,
      content: reader.absent
        ? await encloseAttachments(this.attachments, content, loaded)
        : content,
    };
  }

  /** The notices that are worth telling, of which up to `limit` are kept. */
  private async itemsOf({ id }: Attempt, { groups }: Reader, limit: number): Promise<Shortlist> {
    const shortlist = new Shortlist(limit);
    let step: NoticeRow[] = [];
    do {
      step = await this.rows.inMail(id, step.at(-1)?.id ?? '0', NOTICES_PER_STEP);
      for (const row of step)
        if (isStillTrue(row) && (!groups || isAmong(groups, row.audience))) shortlist.add(row);
    } while (step.length === NOTICES_PER_STEP);
    return shortlist;
  }

  private lettersOf(rows: NoticeRow[], { failedBefore }: Attempt, today: Day): Promise<Letter[]> {
    const acts = rows.map(({ requestId, sequence }) => ({
      requestId: requestId!,
      sequence: sequence!,
    }));
    const prompt = new Set(
      rows.flatMap(({ ageSeconds, requestId, sequence }) =>
        ageSeconds < PROMPT_SECONDS && !failedBefore ? `${requestId} ${sequence}` : [],
      ),
    );
    return this.letters.load(acts, ({ requestId, sequence, recordedAt }) =>
      prompt.has(`${requestId} ${sequence}`) ? dayOf(recordedAt) : today,
    );
  }
}

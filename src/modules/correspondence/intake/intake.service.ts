import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import type { Day } from '../../../domain/procedure/calendar';
import { mayGoOnAir } from '../../../domain/procedure/clearance';
import { fileMessage, receiveMessage, undoDispatch } from '../../../domain/procedure/messages';
import { type Country, neighbourOf } from '../../../domain/procedure/parties';
import { Clock } from '../../../platform/database/clock';
import { Database } from '../../../platform/database/database';
import { type Attachment, AttachmentsService } from '../../attachments/attachments.service';
import { NoticesService } from '../../notices/notices.service';
import { ReceivingService } from '../../peer/receiving/receiving.service';
import type { Surroundings } from '../../requests/history/surroundings';
import { RecordingService } from '../../requests/writing/recording.service';
import { Message, type Warning } from '../message.entity';
import { type Fault, LIMITS, type Mail } from '../reading/mail';
import { MailParser } from '../reading/mail-parser';
import { TrayRepository } from '../tray.repository';
import { MatchingRepository } from './matching.repository';
import { type Match, MatchingService } from './matching.service';

const LONGEST_DEPARTURE_MS = 15_000;

const MENDABLE: (Warning | null)[] = ['unknown-key', 'partly-recorded'];

export interface Arrival {
  /** The mail's bytes. Of one that is too large, the first are enough. */
  source: Buffer;
  size: number;
  receivedOn: Day;
  /** The trays that it goes to, given the sides that it seems to come from. */
  trays(from: Country[]): readonly Country[];
  /** Set to keep it with no more than its header read. */
  fault?: Fault;
}

/** A new mail, as the steps before the tray see it. */
export interface Incoming {
  mail: Mail;
  receivedOn: Day;
  /** The side that has received it. */
  administration: Country;
  match: Match;
  /** The mail as it is kept. Its id is the message's. */
  file: Attachment;
}

/** What a step makes of a mail that is its business. */
export type Finding =
  | { status: 'recorded'; requestIds: string[] }
  /** It goes to the tray as ordinary mail, and is about these requests as well as those it matches. */
  | { status: 'waiting'; warning: Warning; requestIds: string[]; mayAnswer: boolean };

function wasCleared({ clearance }: Surroundings): true | undefined {
  return mayGoOnAir(clearance) || undefined;
}

/** If a ticket system's answer to a dismissal held the request, dismissing that would draw the next. */
function acknowledgesDismissal({ isMachineMade, parts }: Mail, { answers }: Match): boolean {
  const isBare = parts.every(({ type }) => type.startsWith('image/'));
  return isMachineMade && isBare && answers.length > 0 && answers.every((one) => one.isDismissal);
}

/** The one way in, for a mail from the mailbox and for a file that an officer drops. */
@Injectable()
export class IntakeService {
  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
    private readonly parser: MailParser,
    private readonly matching: MatchingService,
    private readonly register: MatchingRepository,
    private readonly attachments: AttachmentsService,
    private readonly recording: RecordingService,
    private readonly notices: NoticesService,
    private readonly signedFiles: ReceivingService,
    private readonly tray: TrayRepository,
    @InjectRepository(Message) private readonly messages: Repository<Message>,
  ) {}

  /** Gives the mail's message in each of its trays, and none for a mail that this installation sent. */
  async take({ source, size, receivedOn, trays, fault }: Arrival): Promise<Message[]> {
    const isTooLarge = size > LIMITS.bytes;
    const kept = isTooLarge ? source.subarray(0, LIMITS.headerBytes) : source;
    const mail = await this.parser.parse(kept, isTooLarge ? 'too-large' : fault);
    if (await this.matching.isOurOwn(mail)) return [];
    const match = await this.matchOnceSent(mail);
    return this.database.transaction(async () => {
      await this.database.lock(`mail:${mail.fingerprint}`);
      const taken: Message[] = [];
      for (const administration of trays(match.from)) {
        const known = await this.messages.findOne({
          where: { administration, fingerprint: mail.fingerprint },
          lock: { mode: 'pessimistic_write' },
        });
        if (known) {
          const dated = await this.backdate(known, { mail, receivedOn, administration, match });
          taken.push(await this.reconsider(dated, mail));
          continue;
        }
        const owner = { administration, userId: null };
        const file = await this.attachments.store(owner, `mail-${receivedOn}.eml`, kept);
        taken.push(await this.admit({ mail, receivedOn, administration, match, file }));
      }
      return taken;
    });
  }

  /** The steps that may deal with a new mail before the tray does. They run in the intake's transaction. */
  private async examine(incoming: Incoming): Promise<Finding | undefined> {
    return (await this.undoBounced(incoming)) ?? this.takeSigned(incoming);
  }

  /** A report on delivery may return one of our own signed files. */
  private async takeSigned({
    mail,
    receivedOn,
  }: Pick<Incoming, 'mail' | 'receivedOn'>): Promise<Finding | undefined> {
    if (mail.kind === 'bounce' || mail.kind === 'delay') return undefined;
    const parts = mail.parts.slice(0, mail.ownParts);
    const taken = await this.signedFiles.receive({ id: mail.ownId, receivedOn, parts });
    if (!taken) return undefined;
    const { warning, requestIds, mayAnswer } = taken;
    return warning
      ? { status: 'waiting', warning, requestIds, mayAnswer }
      : { status: 'recorded', requestIds };
  }

  /** A signed mail that still waits is tried again, since its key or its request may be known by now. */
  private async reconsider(known: Message, mail: Mail): Promise<Message> {
    const mayMend = known.status === 'waiting' && MENDABLE.includes(known.warning);
    const finding = mayMend && (await this.takeSigned({ mail, receivedOn: known.receivedOn }));
    if (!finding) return known;
    if (finding.status === 'waiting') {
      await this.messages.update(known.id, { warning: finding.warning });
      return { ...known, warning: finding.warning };
    }
    await this.recording.recordMail(await this.tray.enteredIn(known.id), (dossier, now) =>
      fileMessage(dossier, known.id, now),
    );
    const change = { ...finding, warning: null, handledAt: await this.clock.now() };
    await this.messages.update(known.id, change);
    return { ...known, ...change };
  }

  private async admit(incoming: Incoming): Promise<Message> {
    const { mail, receivedOn, administration, match, file } = incoming;
    const finding = await this.examine(incoming);
    const isRecorded = finding?.status === 'recorded';
    const now = await this.clock.now();
    const message: Message = {
      id: file.id,
      administration,
      fingerprint: mail.fingerprint,
      receivedOn,
      takenAt: now,
      size: file.size,
      sender: mail.sender,
      senderName: mail.senderName,
      subject: mail.subject,
      text: mail.text,
      parts: mail.parts.map(({ content, ...part }) => part),
      kind: mail.kind,
      warning: finding?.status === 'waiting' ? finding.warning : mail.fault,
      isReply:
        mail.kind === 'ordinary' &&
        [...match.from, ...match.forwards].includes(neighbourOf(administration)) &&
        (finding?.status !== 'waiting' || finding.mayAnswer) &&
        !acknowledgesDismissal(mail, match),
      requestIds: [
        ...new Set([...(finding?.requestIds ?? []), ...(isRecorded ? [] : match.requestIds)]),
      ],
      status: isRecorded ? 'recorded' : 'waiting',
      handledAt: isRecorded ? now : null,
      handledBy: null,
      reason: null,
    };
    await this.messages.insert(message);
    await this.hold(message, file);
    return message;
  }

  /** Puts a waiting reply into the history of each of our requests that silence could still decide. */
  private async hold(message: Message, file?: Attachment): Promise<void> {
    const { id: messageId, administration, receivedOn, requestIds } = message;
    if (!message.isReply || message.status !== 'waiting') return;
    const isMatched = requestIds.length > 0;
    await this.recording.recordMail(
      isMatched ? requestIds : await this.register.mayHaveBeenOpen(administration, receivedOn),
      (dossier, now, around) => {
        if (dossier.state.requester !== administration) return [];
        const received = { messageId, receivedOn, wasCleared: wasCleared(around) };
        return receiveMessage(dossier, received, { isMatched }, now);
      },
      { actor: null, attachments: file ? [{ ...file, sharedWithOperator: false }] : [] },
    );
  }

  /** A second copy adds nothing, unless it shows that a mail which still waits came earlier. */
  private async backdate(known: Message, copy: Omit<Incoming, 'file'>): Promise<Message> {
    const { receivedOn } = copy;
    if (known.status !== 'waiting' || known.receivedOn <= receivedOn) return known;
    const isRecorded = (await this.undoBounced(copy)) !== undefined;
    const change: Partial<Message> = isRecorded
      ? { receivedOn, status: 'recorded', handledAt: await this.clock.now() }
      : { receivedOn };
    await this.messages.update(known.id, change);
    await this.hold({ ...known, ...change });
    return { ...known, ...change };
  }

  /** A bounce that undoes nothing, because it is late or is not of a letter, waits in the tray. */
  private async undoBounced(incoming: Omit<Incoming, 'file'>): Promise<Finding | undefined> {
    const { mail, match, administration, receivedOn: bouncedOn } = incoming;
    const letter = match.answers.find(
      ({ isLetter, toMailbox, side }) => isLetter && toMailbox && side !== administration,
    );
    if (mail.kind !== 'bounce' || !letter) return undefined;
    const acts = new Map<string, number[]>();
    for (const { requestId, sequence } of letter.about)
      if (sequence) acts.set(requestId, [...(acts.get(requestId) ?? []), sequence]);
    const undone: string[] = [];
    // A letter may carry several acts on one request, and each round undoes one of them.
    for (let round = 0; [...acts.values()].some((some) => some[round]); round++) {
      const changed = await this.recording.recordMail([...acts.keys()], (dossier, now, around) => {
        const sequence = acts.get(dossier.id)![round];
        if (!sequence) return [];
        return undoDispatch(dossier, { sequence, bouncedOn, wasCleared: wasCleared(around) }, now);
      });
      undone.push(...changed);
    }
    if (undone.length === 0) return undefined;
    await this.notices.noteBounce(letter.id, mail.diagnosis ?? '');
    return { status: 'recorded', requestIds: undone };
  }

  /** A bounce can be back before the dispatch that it has to undo is on record. */
  private async matchOnceSent(mail: Mail): Promise<Match> {
    const giveUpAt = performance.now() + LONGEST_DEPARTURE_MS;
    for (;;) {
      const match = await this.matching.match(mail);
      const isEarly = mail.kind === 'bounce' && match.answers.some(({ isLeaving }) => isLeaving);
      if (!isEarly || performance.now() > giveUpAt) return match;
      await sleep(200);
    }
  }
}

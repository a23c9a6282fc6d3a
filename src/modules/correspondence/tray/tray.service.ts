import { Injectable } from '@nestjs/common';
import { type Day, dayOf } from '../../../domain/procedure/calendar';
import { dismissMessage, fileMessage, isHeldBy } from '../../../domain/procedure/messages';
import { neighbourOf } from '../../../domain/procedure/parties';
import { statusOn } from '../../../domain/procedure/standing';
import { Clock } from '../../../platform/database/clock';
import type { Download } from '../../../platform/http/download';
import { decodeCursor, type Page, toPage } from '../../../platform/http/paging';
import type { KeyedCall } from '../../../platform/idempotency/call';
import { Idempotency } from '../../../platform/idempotency/idempotency';
import { invalid, notFound, Problem } from '../../../platform/problems/problem';
import type { Caller } from '../../accounts/caller';
import { OccasionService } from '../../agreement/occasion.service';
import { AttachmentsService } from '../../attachments/attachments.service';
import { DossiersRepository } from '../../requests/storage/dossiers.repository';
import { RecordingService } from '../../requests/writing/recording.service';
import { IntakeService } from '../intake/intake.service';
import type { Message } from '../message.entity';
import { MailParser } from '../reading/mail-parser';
import { ownWordsOf, referencesIn } from '../reading/references';
import type {
  DismissDto,
  MarkRecordedDto,
  MessageDetailDto,
  MessageDto,
  MessageRequestDto,
  MessagesQuery,
} from './message.dto';
import { TrayRepository } from '../tray.repository';

const REQUESTS_PER_STEP = 1000;

function named(ids: readonly string[], references: Map<string, string>): string[] {
  return ids.map((id) => references.get(id)!).sort();
}

function viewOf(message: Message, references: Map<string, string>, isHolding: boolean): MessageDto {
  const { id, receivedOn, subject, status, kind, warning, isReply } = message;
  const { handledAt, handledBy, reason } = message;
  return {
    id,
    receivedOn,
    from: message.sender,
    fromName: message.senderName,
    subject,
    requests: named(message.requestIds, references),
    status,
    kind,
    warning,
    isReply,
    isHolding,
    handledAt,
    handledBy,
    reason,
  };
}

/** What an officer does with incoming mail. Each side sees its own tray only. */
@Injectable()
export class TrayService {
  constructor(
    private readonly tray: TrayRepository,
    private readonly intake: IntakeService,
    private readonly parser: MailParser,
    private readonly attachments: AttachmentsService,
    private readonly dossiers: DossiersRepository,
    private readonly recording: RecordingService,
    private readonly occasions: OccasionService,
    private readonly idempotency: Idempotency,
    private readonly clock: Clock,
  ) {}

  /** A mail that is already in the tray is given again, so this needs no idempotency key. */
  async drop(caller: Caller, source: Buffer, day?: Day): Promise<MessageDetailDto> {
    const latest = await this.clock.today();
    if (day && day > latest) {
      const message = `Must not be after today, ${latest}.`;
      throw invalid([
        { field: 'receivedOn', code: 'occurred-in-future', message, params: { latest } },
      ]);
    }
    if (source.length === 0)
      throw invalid([{ field: 'file', code: 'attachment-empty', message: 'The file is empty.' }]);
    const [message] = await this.intake.take({
      source,
      size: source.length,
      receivedOn: day ?? latest,
      trays: () => [caller.administration],
    });
    if (!message)
      throw new Problem(
        409,
        'own-mail',
        'This is a mail that Bidasoa sent, and not one that came in.',
      );
    return this.read(caller, message.id);
  }

  async list(
    { administration }: Caller,
    { status, cursor, limit }: MessagesQuery,
  ): Promise<Page<MessageDto>> {
    const before = cursor ? decodeCursor(cursor, 'day', 'instant', 'id') : undefined;
    const messages = await this.tray.list(administration, status, before, limit + 1);
    const references = await this.tray.referencesOf(
      messages.flatMap(({ requestIds }) => requestIds),
    );
    const holding = new Set<Message>();
    for (const message of messages) if (await this.isHolding(message)) holding.add(message);
    return toPage(
      messages,
      limit,
      ({ receivedOn, takenAt, id }) => [receivedOn, takenAt.toJSON(), id],
      (message) => viewOf(message, references, holding.has(message)),
    );
  }

  async read(caller: Caller, id: string): Promise<MessageDetailDto> {
    const message = await this.find(caller, id);
    const isWaiting = message.status === 'waiting';
    const holding = isWaiting ? await this.heldBy(message) : [];
    const answered = isWaiting ? await this.tray.answeredBy(message.id) : [];
    const references = await this.tray.referencesOf([
      ...message.requestIds,
      ...holding,
      ...answered,
    ]);
    const view = viewOf(message, references, holding.length > 0);
    const written = new Set(referencesIn(ownWordsOf(message.text)));
    return {
      ...view,
      named: view.requests.filter((reference) => written.has(reference)),
      text: message.text,
      size: message.size,
      parts: message.parts,
      holding: named(holding, references),
      answered: named(answered, references),
    };
  }

  /** In the order of their references, and on one page. */
  async requestsOf(caller: Caller, id: string): Promise<Page<MessageRequestDto>> {
    const message = await this.find(caller, id);
    const held = message.status === 'waiting' ? await this.tray.enteredIn(message.id) : [];
    const ids = [...new Set([...message.requestIds, ...held])];
    const now = await this.clock.now();
    const items: MessageRequestDto[] = [];
    for (let start = 0; start < ids.length; start += REQUESTS_PER_STEP) {
      const dossiers = await this.dossiers.load(ids.slice(start, start + REQUESTS_PER_STEP));
      const surroundings = await this.dossiers.surroundings(dossiers, now);
      for (const [index, { particulars, state }] of dossiers.entries()) {
        const { name, latitude, longitude, azimuthDeg = null, frequencyMhz } = particulars.station;
        const { operator, clearance } = surroundings[index]!;
        items.push({
          reference: particulars.reference,
          operator,
          station: { name, latitude, longitude, azimuthDeg, frequencyMhz },
          status: statusOn(state, dayOf(now)),
          clearance,
        });
      }
    }
    return { items: items.sort((a, b) => (a.reference < b.reference ? -1 : 1)), nextCursor: null };
  }

  async source(caller: Caller, id: string): Promise<Download> {
    return this.attachments.read((await this.find(caller, id)).id);
  }

  /** `number` counts its files from 1. */
  async part(caller: Caller, id: string, number: number): Promise<Download> {
    const message = await this.find(caller, id);
    if (!message.parts[number - 1]) throw notFound('attachment');
    const { body } = await this.attachments.read(message.id);
    const { filename, content } = (await this.parser.parse(body)).parts[number - 1]!;
    return { filename, type: 'application/octet-stream', body: Buffer.from(content) };
  }

  /**
   * Lifts its hold from the requests on which its acts have been recorded. It goes on waiting for
   * any other that it matches and holds. If it matched none, it is now known to be about these.
   */
  markRecorded(
    caller: Caller,
    call: KeyedCall | null,
    id: string,
    body: MarkRecordedDto,
  ): Promise<MessageDetailDto> {
    return this.idempotency.once(caller, call, async () => {
      const message = await this.lockWaiting(caller, id);
      const answered = new Set(await this.tray.answeredBy(message.id));
      const done = body.requests
        ? await this.dossiers.findIds(caller, body.requests)
        : [...answered];
      if (done.length === 0 || done.some((request) => !answered.has(request))) {
        const detail =
          'First record the other side’s act, with this message among its attachments.';
        throw new Problem(409, 'nothing-recorded', detail);
      }
      const entered = await this.tray.enteredIn(message.id);
      await this.dossiers.lock(entered);
      const isDone = new Set(done);
      const held = message.requestIds.length > 0 ? await this.heldBy(message) : [];
      const isOver = held.every((request) => isDone.has(request));
      await this.recording.recordMail(
        isOver ? entered : entered.filter((request) => isDone.has(request)),
        (dossier, now) => fileMessage(dossier, message.id, now),
      );
      await this.tray.save(message.id, {
        requestIds: [...new Set([...message.requestIds, ...done])],
        ...(isOver && { status: 'recorded', ...(await this.handling(caller)) }),
      });
      return this.read(caller, id);
    });
  }

  /** For all the requests on which it still waits. */
  dismiss(
    caller: Caller,
    call: KeyedCall | null,
    id: string,
    { reason }: DismissDto,
  ): Promise<MessageDetailDto> {
    return this.idempotency.once(caller, call, async () => {
      const { id: messageId } = await this.lockWaiting(caller, id);
      const { ways } = await this.occasions.read();
      const inRegister = ways[neighbourOf(caller.administration)] === 'register';
      await this.recording.recordMail(
        await this.tray.enteredIn(messageId),
        (dossier, now) => dismissMessage(dossier, { messageId, reason, inRegister }, now),
        await this.recording.signatureOf(caller, {}),
      );
      await this.tray.save(messageId, {
        status: 'dismissed',
        reason,
        ...(await this.handling(caller)),
      });
      return this.read(caller, id);
    });
  }

  private async handling({ name }: Caller): Promise<Partial<Message>> {
    return { handledAt: await this.clock.now(), handledBy: name };
  }

  /** The requests that a message holds, some at a time. */
  private async *held({ id }: Message, step: number): AsyncGenerator<string[]> {
    const entered = await this.tray.enteredIn(id, { awaitingReply: true });
    for (let start = 0; start < entered.length; start += step) {
      const some = await this.dossiers.load(entered.slice(start, start + step));
      yield some.flatMap((dossier) => (isHeldBy(dossier, id) ? dossier.id : []));
    }
  }

  private async heldBy(message: Message): Promise<string[]> {
    const all: string[] = [];
    for await (const some of this.held(message, REQUESTS_PER_STEP)) all.push(...some);
    return all;
  }

  private async isHolding(message: Message): Promise<boolean> {
    if (message.status !== 'waiting' || !message.isReply) return false;
    for await (const some of this.held(message, 20)) if (some.length > 0) return true;
    return false;
  }

  private async find({ administration }: Caller, id: string, options = {}): Promise<Message> {
    const message = await this.tray.find(administration, id, options);
    if (!message) throw notFound('message');
    return message;
  }

  private async lockWaiting(caller: Caller, id: string): Promise<Message> {
    const message = await this.find(caller, id, { lock: true });
    if (message.status === 'waiting') return message;
    throw new Problem(409, 'message-handled', `This message has already been ${message.status}.`);
  }
}

import { hash } from 'node:crypto';
import { Injectable, Logger } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import type { Day } from '../../../domain/procedure/calendar';
import { neighbourOf } from '../../../domain/procedure/parties';
import { Database } from '../../../platform/database/database';
import { Problem } from '../../../platform/problems/problem';
import { Settings } from '../../../platform/settings/settings';
import { type Attachment, AttachmentsService } from '../../attachments/attachments.service';
import {
  type RequestEntry,
  SIGNED_FILE_NAME,
  type SignedFile,
} from '../../evidence/signing/signed-file';
import { PeerRepository } from '../peer.repository';
import { type Peer, PeerService } from '../peer.service';
import { ReceivedFile } from '../received-file.entity';
import { SignedAgreementActsService } from './agreement-acts.service';
import type { Arrival } from './arrival';
import { type Reading, readSignedFile, type SignatureWarning } from './read-signed-file';
import { RequestActsService } from './request-acts.service';

export interface IncomingMail {
  /** What stands before the @ of its Message-ID. */
  id: string | null;
  receivedOn: Day;
  parts: readonly { filename: string; sha256: string; content: Uint8Array }[];
}

export interface Reception {
  /** Null if the mail is wholly dealt with, and waits for nobody. */
  warning: SignatureWarning | null;
  requestIds: string[];
  /** What was not recorded of it may answer a request of ours. */
  mayAnswer: boolean;
}

/** The rules or the database's constraints turned the content down, so trying again would not help. */
function isRefusedContent(error: unknown): boolean {
  return (
    (error instanceof Problem && error.status < 500) ||
    /^2[123]/.test(String((error as { code?: string }).code))
  );
}

/** Takes in what the other side's own installation has signed. */
@Injectable()
export class ReceivingService {
  private readonly logger = new Logger(ReceivingService.name);

  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
    private readonly peers: PeerService,
    private readonly rows: PeerRepository,
    private readonly requestActs: RequestActsService,
    private readonly agreementActs: SignedAgreementActsService,
    private readonly attachments: AttachmentsService,
    @InjectRepository(ReceivedFile) private readonly files: Repository<ReceivedFile>,
  ) {}

  /** Runs in its caller's transaction, and may be given a mail again. Nothing, if the mail has no signed file. */
  async receive(mail: IncomingMail): Promise<Reception | undefined> {
    // It is the last enclosure. An earlier one of that name is something that an officer attached.
    const part = mail.parts.findLast(({ filename }) => filename === SIGNED_FILE_NAME);
    if (!part) return undefined;
    const bytes = Buffer.from(part.content);
    const refused = (warning: SignatureWarning): Reception => ({
      warning,
      requestIds: [],
      mayAnswer: true,
    });
    const peer = await this.peers.find();
    const reading = readSignedFile(bytes, peer);
    if (typeof reading === 'string') return refused(reading);
    const { to, sandbox } = reading.file;
    if (sandbox && !this.settings.sandbox) return refused('from-sandbox');
    if (to.side !== neighbourOf(peer!.side) || !(await this.peers.isOwnKey(to.key)))
      return refused('other-addressee');
    try {
      return await this.database.transaction(() => this.record(reading, bytes, mail, peer!));
    } catch (error) {
      if (!isRefusedContent(error)) throw error;
      this.logger.error({ msg: 'A signed file could not be recorded', error });
      return refused('unusable-file');
    }
  }

  private async record(
    { file, isWhole }: Reading,
    bytes: Buffer,
    mail: IncomingMail,
    peer: Peer,
  ): Promise<Reception> {
    await this.rows.lock();
    const { receivedOn } = mail;
    const contents = new Map(mail.parts.map(({ sha256, content }) => [sha256, content]));
    const acts = [...file.requests.flatMap((entry) => entry.acts), ...file.agreement.acts];
    const wanted = new Set(acts.flatMap((act) => act.attachments.map(({ sha256 }) => sha256)));
    const enclosed = new Map<string, Attachment>();
    for (const { filename, sha256 } of file.mail.enclosures) {
      const content = contents.get(sha256);
      if (content && (wanted.has(sha256) || sha256 === file.checkpoint))
        enclosed.set(sha256, await this.keep(filename, Buffer.from(content), file, receivedOn));
    }

    const isNeeded = file.requests.length > 0 || file.agreement.acts.length > 0;
    const arrival: Arrival = {
      file,
      mark: { key: peer.key, file: hash('sha256', bytes), receivedOn },
      kept: isNeeded ? [await this.keep(SIGNED_FILE_NAME, bytes, file, receivedOn)] : [],
      enclosed,
    };
    // The agreement comes first, since a lodging gets the terms that are then in force.
    const agreement = await this.agreementActs.take(arrival, peer.name);
    const requests = await this.requestActs.take(arrival);
    if (agreement.toAnswer || requests.toAnswer.length > 0)
      await this.peers.sendStatement(peer.side, requests.toAnswer);

    const lacksEnclosure = file.mail.enclosures.some(({ sha256 }) => !contents.has(sha256));
    // Somebody has forwarded the file, and may have added words of their own.
    const isPassedOn = mail.id !== file.mail.id;
    const warnings: [SignatureWarning, boolean][] = [
      ['agreement-differs', agreement.differs],
      ['partly-recorded', !isWhole || requests.unknown.length > 0],
      ['enclosure-differs', lacksEnclosure],
      ['passed-on', isPassedOn],
    ];
    const [warning = null] = warnings.find(([, applies]) => applies) ?? [];
    const isAnswer = ({ requester, acts, standing }: RequestEntry): boolean =>
      requester === file.to.side && (acts.length > 0 || standing.lastDay === null);
    const mayAnswer = !isWhole || lacksEnclosure || isPassedOn || requests.unknown.some(isAnswer);
    return { warning, requestIds: requests.requestIds, mayAnswer };
  }

  private async keep(
    filename: string,
    content: Buffer,
    { from, checkpoint }: SignedFile,
    receivedOn: Day,
  ): Promise<Attachment> {
    const sha256 = hash('sha256', content);
    const known = await this.files.findOneBy({ sha256 });
    if (known)
      return { id: known.attachmentId, filename: known.filename, size: content.length, sha256 };
    const owner = { administration: from.side, userId: null };
    const stored = await this.attachments.store(owner, filename, content);
    await this.files.insert({
      sha256,
      attachmentId: stored.id,
      filename,
      receivedOn,
      key: from.key,
      isCheckpoint: sha256 === checkpoint,
    });
    return stored;
  }
}

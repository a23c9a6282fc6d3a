import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import type { Country } from '../../domain/procedure/parties';
import { decideReceiptMissing } from '../../domain/procedure/receive';
import { Clock } from '../../platform/database/clock';
import { Database } from '../../platform/database/database';
import type { Download } from '../../platform/http/download';
import { Outbox } from '../../platform/outbox/outbox';
import { notFound } from '../../platform/problems/problem';
import { Settings } from '../../platform/settings/settings';
import { AdministrationsService } from '../accounts/administrations/administrations.service';
import { AttachmentsService } from '../attachments/attachments.service';
import { fingerprintOf, publicKeyOf } from '../evidence/signing/signature';
import type { Party, SignedFile } from '../evidence/signing/signed-file';
import { signingKey } from '../../platform/keys/signing-key';
import { RecordingService } from '../requests/writing/recording.service';
import type { PeerDto, PeerOverviewDto } from './peer.dto';
import { isOverdue, PeerRepository } from './peer.repository';
import { ReceivedAgreementAct } from './received-agreement-act.entity';
import { ReceivedFile } from './received-file.entity';

/** Such a mail is about 3 MB, so a letter that was too large for the other side comes again in parts. */
const REQUESTS_PER_MAIL = 2000;

/** The other side, when it runs an installation of its own. */
export interface Peer extends Party {
  name: string;
}

@Injectable()
export class PeerService {
  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
    private readonly clock: Clock,
    private readonly outbox: Outbox,
    private readonly administrations: AdministrationsService,
    private readonly attachments: AttachmentsService,
    private readonly recording: RecordingService,
    private readonly rows: PeerRepository,
    @InjectRepository(ReceivedAgreementAct)
    private readonly agreementActs: Repository<ReceivedAgreementAct>,
    @InjectRepository(ReceivedFile) private readonly files: Repository<ReceivedFile>,
  ) {}

  async find(): Promise<Peer | undefined> {
    const sides = Object.values(await this.administrations.all());
    const absent = sides.find(({ byCorrespondence }) => byCorrespondence);
    return absent?.key ? { side: absent.code, key: absent.key, name: absent.name } : undefined;
  }

  /** The other side goes on writing to a key that has been replaced until its host is told. */
  async isOwnKey(fingerprint: string): Promise<boolean> {
    return fingerprint === (await this.ownKey()) || this.rows.wasOwnKey(fingerprint);
  }

  /** Queues mails whose signed files say how these requests stand when they leave, and one if there are none. */
  async sendStatement(administration: Country, requestIds: string[]): Promise<void> {
    for (let start = 0; start === 0 || start < requestIds.length; start += REQUESTS_PER_MAIL) {
      const data = { requestIds: requestIds.slice(start, start + REQUESTS_PER_MAIL) };
      await this.outbox.announce({ kind: 'statement', data }, { administration });
    }
  }

  async receivedOnTheAgreement(): Promise<SignedFile['agreement']['received']> {
    const acts = await this.agreementActs.find({ order: { receivedOn: 'ASC', digest: 'ASC' } });
    return acts.map(({ digest, type, receivedOn, applied }) => ({
      act: digest,
      type,
      on: receivedOn,
      applied,
    }));
  }

  /** Records which acts have had no receipt in time, and sends them again. */
  async chaseReceipts(): Promise<void> {
    const peer = (await this.rows.isAnyOverdue()) && (await this.find());
    if (!peer) return;
    await this.database.transaction(async () => {
      await this.rows.lock();
      const overdue = await this.rows.takeOverdue();
      if (overdue.length === 0) return;
      const acts = new Map<string, number[]>();
      for (const { requestId, sequence } of overdue)
        if (requestId) acts.set(requestId, [...(acts.get(requestId) ?? []), sequence]);
      await this.recording.recordFromPeer(
        [...acts].map(([requestId, sequences]) => ({
          requestId,
          decide: ({ events }, now) => decideReceiptMissing(events, sequences, now),
        })),
      );
      await this.sendStatement(peer.side, [...acts.keys()]);
    });
  }

  async overview(): Promise<PeerOverviewDto> {
    const peer = await this.find();
    return { peer: peer ? await this.describe(peer) : null };
  }

  async checkpoint(sha256: string): Promise<Download> {
    const file =
      /^[0-9a-f]{64}$/.test(sha256) && (await this.files.findOneBy({ sha256, isCheckpoint: true }));
    if (!file) throw notFound('checkpoint');
    return this.attachments.read(file.attachmentId);
  }

  private async describe({ side, key }: Peer): Promise<PeerDto> {
    const now = await this.clock.now();
    const sent = await this.rows.sentOnTheAgreement();
    const checkpoints = await this.files.find({
      where: { isCheckpoint: true },
      order: { receivedOn: 'DESC', filename: 'DESC' },
    });
    return {
      side,
      key,
      ownKey: await this.ownKey(),
      ...(await this.rows.countDiffering()),
      agreementActsWithoutReceipt: sent.filter((act) => isOverdue(act, now)).length,
      checkpoints: checkpoints.map(({ attachmentId, isCheckpoint, ...file }) => file),
    };
  }

  private async ownKey(): Promise<string> {
    return fingerprintOf(publicKeyOf(await signingKey(this.settings)));
  }
}

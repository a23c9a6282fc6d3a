import { hash } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { Day } from '../../../domain/procedure/calendar';
import { type Country, neighbourOf } from '../../../domain/procedure/parties';
import { Clock } from '../../../platform/database/clock';
import type { DocumentFile } from '../../../platform/files/file';
import type { AgreementData } from '../../../platform/outbox/kinds';
import type { NoticeEntity } from '../../../platform/outbox/notice.entity';
import { Settings } from '../../../platform/settings/settings';
import { AgreementRepository } from '../../agreement/agreement.repository';
import type { AgreementAct } from '../../agreement/history/agreement-act.entity';
import { subjectIdOf } from '../../agreement/history/project-act';
import { type Attachment, AttachmentsService } from '../../attachments/attachments.service';
import { CheckpointsRepository } from '../../evidence/checkpoints/checkpoints.repository';
import { fingerprintOf, publicKeyOf, signed } from '../../evidence/signing/signature';
import {
  type AgreementEntry,
  type CrossingType,
  type NamedFile,
  SIGNED_FILE_FORMAT,
  SIGNED_FILE_NAME,
  type SignedFile,
} from '../../evidence/signing/signed-file';
import { signingKey } from '../../../platform/keys/signing-key';
import type { Letter } from '../../exchange/letters/letter';
import { type Dossier, nowFor } from '../../requests/history/dossier';
import { DossiersRepository } from '../../requests/storage/dossiers.repository';
import { isOverdue, PeerRepository } from '../peer.repository';
import { PeerService } from '../peer.service';
import { namedFile, writeEntry, type Written } from './request-entry';

/** With the signed file, this stays under the 10 MB at which many mail servers refuse a mail. */
const MAX_ENCLOSED_BYTES = 6_000_000;

/** A mail as it is about to leave. */
export interface Outgoing {
  /** What stands before the @ of its Message-ID. */
  id: string;
  text: string;
  enclosures: readonly DocumentFile[];
  /** What it tells of. */
  notices: readonly Pick<NoticeEntity, 'kind' | 'requestId' | 'sequence' | 'data'>[];
  letters: readonly Letter[];
}

export interface Signing {
  /** To be added to its enclosures. */
  files: DocumentFile[];
  /** To be called in the transaction that records its delivery. */
  record(): Promise<void>;
}

function describe({ filename, body }: DocumentFile): NamedFile {
  return { filename, size: body.length, sha256: hash('sha256', body) };
}

function agreementEntry(act: AgreementAct): AgreementEntry {
  return {
    id: act.digest,
    subject: subjectIdOf(act),
    type: act.type as CrossingType,
    on: act.occurredOn,
    data: act.data,
    reason: act.reason,
    attachments: act.attachments.map(namedFile),
  };
}

/** Writes the signed file that goes with each mail to the other side's own installation. */
@Injectable()
export class SigningService {
  constructor(
    private readonly settings: Settings,
    private readonly clock: Clock,
    private readonly peers: PeerService,
    private readonly rows: PeerRepository,
    private readonly dossiers: DossiersRepository,
    private readonly agreement: AgreementRepository,
    private readonly attachments: AttachmentsService,
    private readonly checkpoints: CheckpointsRepository,
  ) {}

  /** Nothing, unless the mailbox is that of a side whose installation's key is known. */
  async sign(mailbox: Country, mail: Outgoing): Promise<Signing | undefined> {
    const to = await this.peers.find();
    if (to?.side !== mailbox) return undefined;
    const key = await signingKey(this.settings);
    const from = { side: neighbourOf(to.side), key: fingerprintOf(publicKeyOf(key)) };
    await this.rows.noteOwnKey(from.key);

    const now = await this.clock.now();
    const written = await this.entriesOf(mail, from.side, now);
    const awaited = written.flatMap((one) => one.awaited);
    const { acts, awaitsReceipt } = await this.unacknowledgedOnTheAgreement(mail, from.side, now);
    const enclosed = mail.enclosures.map(describe);
    const added = await this.stillToEnclose(
      [...awaited, ...acts].flatMap(({ attachments }) => attachments),
      enclosed,
    );
    const file: SignedFile = signed(
      {
        format: SIGNED_FILE_FORMAT,
        ...(await this.checkpoints.origin()),
        from,
        to: { side: to.side, key: to.key },
        madeAt: now.toISOString(),
        mail: {
          id: mail.id,
          text: hash('sha256', mail.text),
          enclosures: [...enclosed, ...added.map(describe)],
        },
        checkpoint: mail.notices[0]?.kind === 'checkpoint' ? enclosed[0]!.sha256 : null,
        requests: written.map(({ entry }) => entry),
        agreement: {
          acts: acts.map(agreementEntry),
          received: await this.peers.receivedOnTheAgreement(),
          awaitsReceipt,
        },
      },
      key,
    );
    const body = Buffer.from(`${JSON.stringify(file)}\n`);
    const departed = [...awaited, ...acts.map((act) => ({ ...act, requestId: null }))].map(
      ({ digest, requestId, sequence }) => ({ digest, requestId, sequence }),
    );
    return {
      files: [...added, { filename: SIGNED_FILE_NAME, type: 'application/json', body }],
      record: () => this.rows.note(departed),
    };
  }

  private async entriesOf(
    { notices, letters }: Outgoing,
    own: Country,
    now: Date,
  ): Promise<Written[]> {
    const days = new Map<string, Day>();
    for (const { items, day } of letters)
      for (const { event } of items) days.set(`${event.requestId} ${event.sequence}`, day);
    const told = new Map<string, number[]>();
    const stated = new Set<string>();
    for (const { kind, requestId, sequence, data } of notices) {
      if (sequence) told.set(requestId!, [...(told.get(requestId!) ?? []), sequence]);
      if (kind === 'statement')
        for (const id of (data as { requestIds: string[] }).requestIds) stated.add(id);
    }

    // What the clock or the other side has brought about is no news to its installation.
    const typedIn = ({ id, events }: Dossier): number[] =>
      (told.get(id) ?? []).filter((sequence) => {
        const { administration, signed: mark } = events[sequence - 1]!;
        return administration !== null && !mark;
      });
    const written: Written[] = [];
    const seen = new Set([...told.keys(), ...stated]);
    for (let ids = [...seen]; ids.length > 0;) {
      const sent = new Map(ids.map((id) => [id, new Set<number>()]));
      for (const { requestId, sequence } of await this.rows.sentOn(ids))
        sent.get(requestId!)!.add(sequence);
      const replaced: string[] = [];
      for (const dossier of await this.dossiers.load(ids)) {
        const { id, particulars } = dossier;
        const typed = typedIn(dossier);
        const carriage = {
          sent: sent.get(id)!,
          announced: new Map(typed.map((one) => [one, days.get(`${id} ${one}`)])),
        };
        const one = writeEntry(dossier, own, carriage, nowFor(dossier, now));
        if (typed.length === 0 && !stated.has(id) && one.awaited.length === 0) continue;
        written.push(one);
        // A replacement can only be linked to a request that has arrived, so that one goes with it.
        const earlier = one.awaited[0]?.type === 'lodged' && particulars.replaces?.id;
        if (earlier && !seen.has(earlier)) replaced.push(earlier);
        if (earlier) seen.add(earlier);
      }
      ids = replaced;
    }
    return written.sort((a, b) => a.entry.reference.localeCompare(b.entry.reference, 'en'));
  }

  /** Every file carries these, since the terms of a lodging may rest on one whose own mail was lost. */
  private async unacknowledgedOnTheAgreement(
    { notices }: Outgoing,
    own: Country,
    now: Date,
  ): Promise<{ acts: AgreementAct[]; awaitsReceipt: boolean }> {
    const sent = await this.rows.sentOnTheAgreement();
    const announced = notices.flatMap(({ kind, data }) =>
      /^(revision|notice)-/.test(kind) ? ((data as AgreementData).sequence ?? []) : [],
    );
    const from = Math.min(...announced, sent[0]?.sequence ?? Infinity);
    const acts = from === Infinity ? [] : await this.agreement.ownActsFrom(own, from);
    const done = new Set(sent.flatMap(({ digest, chaseAt }) => (chaseAt ? [] : digest)));
    return {
      acts: acts.filter(({ digest }) => !done.has(digest)),
      awaitsReceipt: sent.some((act) => isOverdue(act, now)),
    };
  }

  private async stillToEnclose(
    wanted: readonly Attachment[],
    enclosed: readonly NamedFile[],
  ): Promise<DocumentFile[]> {
    const there = new Set(enclosed.map(({ sha256 }) => sha256));
    let bytes = enclosed.reduce((sum, { size }) => sum + size, 0);
    const files: DocumentFile[] = [];
    for (const { id, size, sha256 } of wanted) {
      if (there.has(sha256) || bytes + size > MAX_ENCLOSED_BYTES) continue;
      there.add(sha256);
      bytes += size;
      files.push(await this.attachments.read(id));
    }
    return files;
  }
}

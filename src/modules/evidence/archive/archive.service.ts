import { hash, type KeyObject } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { dayOf } from '../../../domain/procedure/calendar';
import { zip, ZIP_TYPE, type ZipEntry } from '../../../platform/files/zip';
import type { Download } from '../../../platform/http/download';
import { streamOf } from '../../../platform/http/file-route';
import { filenameIn, type Imprint } from '../../../platform/pdf/imprint';
import { Problem } from '../../../platform/problems/problem';
import { Settings } from '../../../platform/settings/settings';
import { WORDS } from '../../../platform/wording/words';
import { AdministrationsService } from '../../accounts/administrations/administrations.service';
import type { Caller } from '../../accounts/caller';
import { AttachmentsService } from '../../attachments/attachments.service';
import { letterEvents } from '../../exchange/letters/letter';
import { letterFiles } from '../../exchange/letters/letter-files';
import { lettersFor } from '../../exchange/letters/letters-for';
import { entryOf } from '../../exchange/writing/entry';
import { headerFrom } from '../../exchange/writing/form/header';
import { writeForm } from '../../exchange/writing/form/write-form';
import type { Dossier } from '../../requests/history/dossier';
import type { EventAttachment } from '../../requests/history/recorded-event';
import { DossiersRepository } from '../../requests/storage/dossiers.repository';
import { certificatesOf } from '../certificates/certificate';
import { certificateFile, type Issue } from '../certificates/certificate-file';
import { CertificatesService } from '../certificates/certificates.service';
import { CheckpointsRepository } from '../checkpoints/checkpoints.repository';
import { signed } from '../signing/signature';
import { signingKey } from '../../../platform/keys/signing-key';
import {
  ARCHIVE_FORMAT,
  attachmentPath,
  EVENTS_PATH,
  type Manifest,
  MANIFEST_PATH,
} from './manifest';

/** `verify` reads an archive whole. */
const MAX_ATTACHMENT_MEGABYTES = 1500;

type File = [path: string, content: string | Buffer];

function json(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

function readMe(reference: string): string {
  return [
    ...Object.values(WORDS).map(({ files }) => files.archiveReadMe({ reference })),
    '',
    '    bidasoa verify ARCHIVE.zip',
    '',
  ].join('\r\n');
}

function attachmentsOf({ events }: Dossier): EventAttachment[] {
  const named = events.flatMap(({ attachments }) => attachments);
  return [...new Map(named.map((file) => [file.id, file])).values()];
}

@Injectable()
export class ArchiveService {
  constructor(
    private readonly certificates: CertificatesService,
    private readonly checkpoints: CheckpointsRepository,
    private readonly dossiers: DossiersRepository,
    private readonly attachments: AttachmentsService,
    private readonly administrations: AdministrationsService,
    private readonly settings: Settings,
  ) {}

  /** A request's events, certificates, letters and attachments under one signature, one file at a time. */
  async write(caller: Caller, name: string): Promise<Download> {
    const imprint = await this.administrations.imprint();
    const dossier = await this.certificates.findSettled(caller, name);
    const issue = await this.certificates.issueTo(caller, dossier, imprint);
    const key = await signingKey(this.settings);
    const bytes = attachmentsOf(dossier).reduce((sum, { size }) => sum + size, 0);
    if (bytes > MAX_ATTACHMENT_MEGABYTES * 2 ** 20) {
      const detail = `An archive holds at most ${MAX_ATTACHMENT_MEGABYTES} MB of attachments. Download them one by one.`;
      throw new Problem(409, 'archive-too-large', detail, {
        params: { max: MAX_ATTACHMENT_MEGABYTES },
      });
    }
    return {
      filename: filenameIn(imprint, `${dossier.particulars.reference}.zip`),
      type: ZIP_TYPE,
      body: streamOf(zip(this.entriesOf(dossier, issue, key))),
    };
  }

  private async *entriesOf(
    dossier: Dossier,
    issue: Issue,
    key: KeyObject,
  ): AsyncGenerator<ZipEntry> {
    const files: Manifest['files'] = {};
    for await (const [path, content] of this.filesOf(dossier, issue)) {
      files[path] = hash('sha256', content);
      yield { path, content: [content] };
    }
    const manifest: Manifest = signed(
      {
        format: ARCHIVE_FORMAT,
        ...(await this.checkpoints.origin()),
        reference: dossier.particulars.reference,
        madeAt: issue.imprint.now.toISOString(),
        files,
      },
      key,
    );
    yield { path: MANIFEST_PATH, content: [json(manifest)] };
  }

  private async *filesOf(dossier: Dossier, issue: Issue): AsyncGenerator<File> {
    const { imprint } = issue;
    yield ['README.txt', readMe(dossier.particulars.reference)];
    yield [EVENTS_PATH, json(dossier.events)];
    const surroundings = (await this.dossiers.surroundings([dossier], imprint.now))[0]!;
    const header = headerFrom(dossier.state.requester, 'overallList', imprint);
    yield ['form.txt', writeForm(header, [entryOf(dossier, dayOf(imprint.now), surroundings)])];
    for (const certificate of certificatesOf(dossier, surroundings)) {
      const { filename, body } = await certificateFile({ certificate, issue });
      yield [filename, body];
    }
    yield* this.lettersOf(dossier, imprint);
    for (const attachment of attachmentsOf(dossier))
      yield [attachmentPath(attachment), (await this.attachments.read(attachment.id)).body];
  }

  /** A mailed letter as the mail server took it. Any other is printed again with its day of dispatch. */
  private async *lettersOf(dossier: Dossier, imprint: Imprint): AsyncGenerator<File> {
    const { events, state } = dossier;
    const pathOf = (sequence: number): string =>
      `letters/${sequence}-${events[sequence - 1]!.type}.pdf`;
    const mailed = new Map<number, EventAttachment | undefined>();
    for (const { type, data, attachments } of events)
      if (type === 'dispatched' && data.means === 'mail')
        mailed.set(data.event.sequence, attachments[0]);
    for (const [sequence, copy] of mailed)
      if (copy) yield [pathOf(sequence), (await this.attachments.read(copy.id)).body];
    for (const event of letterEvents(events)) {
      if (mailed.has(event.sequence) || !state.dispatches.get(event.sequence)?.standing) continue;
      const [letter] = await lettersFor([{ event, dossier }], imprint);
      yield [pathOf(event.sequence), (await letterFiles(letter!))[0].body];
    }
  }
}

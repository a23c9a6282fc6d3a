import { WORDS } from '../../../platform/wording/words';
import { hash, type KeyObject } from 'node:crypto';
import { readAttachment } from '../../attachments/attachments';
import type { Sql } from '../../../platform/database/sql';
import { streamOf } from '../../../platform/http/file-route';
import { filenameIn, type Imprint } from '../../../platform/pdf/imprint';
import { zip, type ZipEntry } from '../../../platform/files/zip';
import { headerFrom } from '../../exchange/writing/form/header';
import { writeForm } from '../../exchange/writing/form/write-form';
import { entryOf } from '../../exchange/writing/entry';
import type { Download } from '../../../platform/http/download';
import { Problem } from '../../../platform/problems/problem';
import { dayOf } from '../../../domain/procedure/calendar';
import type { Dossier } from '../../requests/history/dossier';
import type { EventAttachment } from '../../requests/history/recorded-event';
import { certificatePdf } from '../certificates/certificate-pdf';
import { certificatesOf } from '../certificates/certificate';
import { loadBasis } from '../certificates/load-basis';
import { loadSurroundings } from '../../requests/reading/load-surroundings';
import { letterEvents } from '../../exchange/letters/letter';
import { letterFiles } from '../../exchange/letters/letter-files';
import { lettersFor } from '../../exchange/letters/load-letters';
import type { Country } from '../../../domain/procedure/parties';
import { readOrigin } from '../signing/origin';
import { signed } from '../signing/signature';
import {
  ARCHIVE_FORMAT,
  attachmentPath,
  EVENTS_PATH,
  type Manifest,
  MANIFEST_PATH,
} from './manifest';

export const ZIP_TYPE = 'application/zip';

/** `verify` reads an archive whole. */
const MAX_ATTACHMENT_MEGABYTES = 1500;

export interface Archiving {
  dossier: Dossier;
  imprint: Imprint;
  issuer: Country;
  publicUrl: string;
  key: KeyObject;
}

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

/** A mailed letter as the mail server took it. Any other is printed again with its day of dispatch. */
async function* lettersOf(sql: Sql, dossier: Dossier, imprint: Imprint): AsyncGenerator<File> {
  const { events, state } = dossier;
  const pathOf = (sequence: number): string =>
    `letters/${sequence}-${events[sequence - 1]!.type}.pdf`;
  const mailed = new Map<number, EventAttachment | undefined>();
  for (const { type, data, attachments } of events)
    if (type === 'dispatched' && data.means === 'mail')
      mailed.set(data.event.sequence, attachments[0]);
  for (const [sequence, copy] of mailed)
    if (copy) yield [pathOf(sequence), (await readAttachment(sql, copy.id)).body];
  for (const event of letterEvents(events)) {
    if (mailed.has(event.sequence) || !state.dispatches.get(event.sequence)?.standing) continue;
    const [letter] = await lettersFor([{ event, dossier }], imprint);
    yield [pathOf(event.sequence), (await letterFiles(letter!))[0].body];
  }
}

async function* filesOf(
  sql: Sql,
  { dossier, imprint, issuer, publicUrl }: Archiving,
): AsyncGenerator<File> {
  const { particulars, head, state } = dossier;
  yield ['README.txt', readMe(particulars.reference)];
  yield [EVENTS_PATH, json(dossier.events)];
  const surroundings = (await loadSurroundings(sql, [dossier], imprint.now))[0]!;
  const header = headerFrom(state.requester, 'overallList', imprint);
  yield ['form.txt', writeForm(header, [entryOf(dossier, dayOf(imprint.now), surroundings)])];
  const basis = await loadBasis(sql, state);
  for (const certificate of certificatesOf(dossier, surroundings)) {
    const { filename, body } = await certificatePdf(certificate, {
      particulars,
      head,
      issuer,
      basis,
      imprint,
      publicUrl,
    });
    yield [filename, body];
  }
  yield* lettersOf(sql, dossier, imprint);
  for (const attachment of attachmentsOf(dossier)) {
    yield [attachmentPath(attachment), (await readAttachment(sql, attachment.id)).body];
  }
}

async function* entriesOf(sql: Sql, archiving: Archiving): AsyncGenerator<ZipEntry> {
  const files: Manifest['files'] = {};
  for await (const [path, content] of filesOf(sql, archiving)) {
    files[path] = hash('sha256', content);
    yield { path, content: [content] };
  }
  const { dossier, imprint, key } = archiving;
  const manifest: Manifest = signed(
    {
      format: ARCHIVE_FORMAT,
      ...(await readOrigin(sql)),
      reference: dossier.particulars.reference,
      madeAt: imprint.now.toISOString(),
      files,
    },
    key,
  );
  yield { path: MANIFEST_PATH, content: [json(manifest)] };
}

/** A request's events, certificates, letters and attachments under one signature, one file at a time. */
export function writeArchive(sql: Sql, archiving: Archiving): Download {
  const { dossier, imprint } = archiving;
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
    body: streamOf(zip(entriesOf(sql, archiving))),
  };
}

import { readFile } from 'node:fs/promises';
import type { RecordedEvent } from '../../requests/history/recorded-event';
import { attachmentPath, EVENTS_PATH, type Manifest } from '../archive/manifest';
import { type Archive, readArchive } from '../archive/read-archive';
import { isIntact } from '../signing/signature';
import { eventChainFaults } from './chain-faults';
import { checkJournalFile, nameOf, type Witness } from './check-journal';
import { counted, type Report } from './report';

function fileFaults({ manifest, digests }: Archive): string[] {
  if (!isIntact(manifest))
    return ['the signature of its manifest does not match: it has been changed.'];
  const listed = new Map(Object.entries(manifest.files ?? {}));
  return [...new Set([...listed.keys(), ...digests.keys()])].flatMap((path) => {
    if (listed.get(path) === digests.get(path)) return [];
    return `${path} has been ${!digests.has(path) ? 'removed' : listed.has(path) ? 'changed' : 'added'}.`;
  });
}

function historyFaults({ manifest, events, digests }: Archive): string[] {
  if (!events) return [`${EVENTS_PATH} cannot be read.`];
  const broken = eventChainFaults(events);
  if (broken.length > 0) return broken;
  if (Reflect.get(events[0]!.data, 'reference') !== manifest.reference) {
    return ['its events are those of another request.'];
  }
  return events.flatMap(({ sequence, attachments }) =>
    attachments
      .filter((file) => digests.get(attachmentPath(file)) !== file.sha256)
      .map(
        ({ filename }) => `the attachment ${filename} is not the one that event ${sequence} names.`,
      ),
  );
}

function witnessOf(
  manifest: Manifest,
  events: RecordedEvent[],
  report: Report,
): Witness & { confirmed: number } {
  return {
    confirmed: 0,
    checkStatement({ installation }, subject) {
      if (installation !== manifest.installation)
        report.fail(subject, 'it was signed for another installation.');
    },
    checkHeads(heads, statement) {
      const [, sequence, digest] =
        heads.find(([reference]) => reference === manifest.reference) ?? [];
      if (!sequence || statement.installation !== manifest.installation) return;
      const event = events[sequence - 1];
      if (event?.digest === digest) this.confirmed = Math.max(this.confirmed, sequence);
      else if (event || statement.madeAt < manifest.madeAt) {
        report.fail(
          manifest.reference,
          `its history up to event ${sequence} is not the one in ${nameOf(statement)}.`,
        );
      } else
        report.notes.push(
          `${manifest.reference} had moved on from this archive by ${nameOf(statement)}.`,
        );
    },
  };
}

/** Needs no server and no database. */
export async function verifyArchive(
  path: string,
  checkpointFiles: string[],
  report: Report,
): Promise<void> {
  let archive: Archive;
  try {
    archive = readArchive(await readFile(path));
  } catch (error) {
    return report.fail(
      path,
      `it is damaged, or not a request's archive: ${(error as Error).message}.`,
    );
  }
  const { manifest, events, digests } = archive;
  const faults = [...fileFaults(archive), ...historyFaults(archive)];
  for (const fault of faults) report.fail(manifest.reference, fault);
  if (faults.length > 0 || !events) return;

  report.signedBy(manifest.publicKey);
  report.notes.push(
    `${path}: ${manifest.reference}${manifest.sandbox ? ' (sandbox)' : ''} as of ${manifest.madeAt}, ${counted(events.length, 'event')}, ${counted(digests.size, 'file')}.`,
    `Digest of its history: ${events.at(-1)!.digest}`,
  );
  if (checkpointFiles.length === 0) return;
  const witness = witnessOf(manifest, events, report);
  for (const file of checkpointFiles) await checkJournalFile(file, witness, report);
  report.notes.push(
    `The checkpoints given confirm ${witness.confirmed} of its ${counted(events.length, 'event')}.`,
  );
}

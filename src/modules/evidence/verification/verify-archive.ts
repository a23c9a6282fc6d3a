import { readFile } from 'node:fs/promises';
import type { RecordedEvent } from '../../requests/history/recorded-event';
import { attachmentPath, EVENTS_PATH, type Manifest } from '../archive/manifest';
import { type Archive, readArchive } from '../archive/read-archive';
import { digestOfStatement } from '../checkpoints/journal';
import { isIntact } from '../signing/signature';
import { eventChainFaults } from './chain-faults';
import { checkJournalFile, nameOf, type Reading, type Witness } from './check-journal';
import { Coverage, type Listing } from './coverage';
import { eventDateFaults } from './date-faults';
import { counted, type Report } from './report';
import { type IntactFile, intactFile, signedFaults, signedProofs } from './signed-faults';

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

function checkSignedActs(archive: Archive, events: RecordedEvent[], report: Report): void {
  const named = new Set(events.map(({ signed }) => signed?.file));
  const files = new Map<string, IntactFile>();
  for (const [path, digest] of archive.digests) {
    const file = named.has(digest) && intactFile(archive.unpack(path));
    if (file) files.set(digest, file);
  }
  const faults = signedFaults(events, files);
  for (const fault of faults) report.fail(archive.manifest.reference, fault);
  if (faults.length > 0) return;
  for (const { publicKey } of files.values()) report.signedBy(publicKey);
  report.notes.push(...signedProofs(events, files));
}

function witnessOf(
  manifest: Manifest,
  events: RecordedEvent[],
  report: Report,
): Witness & { confirmed: number; listings: Listing[] } {
  const met = new Map<number, string>();
  return {
    origin: manifest,
    confirmed: 0,
    listings: [],
    checkStatement(statement, subject) {
      const digest = digestOfStatement(statement);
      if ((met.get(statement.number) ?? digest) !== digest)
        report.fail(subject, 'another file holds a different checkpoint in its place.');
      met.set(statement.number, digest);
    },
    checkHeads(heads, statement) {
      const [, sequence, digest] =
        heads.find(([reference]) => reference === manifest.reference) ?? [];
      if (!sequence) return;
      this.listings.push([statement.number, sequence]);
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
  for (const fault of eventDateFaults(events)) report.fail(manifest.reference, fault);
  checkSignedActs(archive, events, report);
  if (checkpointFiles.length === 0) return;
  const witness = witnessOf(manifest, events, report);
  const readings: Reading[] = [];
  for (const file of checkpointFiles)
    readings.push(...(await checkJournalFile(file, witness, report)));
  const coverage = new Coverage(readings);
  for (const fault of coverage.eventFaults(events, witness.listings))
    report.fail(manifest.reference, fault);
  if (!coverage.isWhole) {
    report.notes.push(
      'The checkpoints given lack some lists of requests, so a backdated event could pass. A download from the register has them all.',
    );
  }
  report.notes.push(
    `The checkpoints given confirm ${witness.confirmed} of its ${counted(events.length, 'event')}.`,
  );
}

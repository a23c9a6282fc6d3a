import { dayOf } from '../../../domain/procedure/calendar';
import { canonicalJson } from '../../../domain/procedure/canonical-json';
import { saysTheSame, signerOf } from '../../../domain/procedure/differences';
import type { Country } from '../../../domain/procedure/parties';
import { dayOfSigned } from '../../../domain/procedure/receive';
import type { SignedMark } from '../../../domain/procedure/signed';
import { sameStationKey } from '../../../domain/stations/same-station';
import type { AgreementAct } from '../../agreement/history/agreement-act.entity';
import { subjectIdOf } from '../../agreement/history/project-act';
import type { Particulars, RecordedEvent } from '../../requests/history/recorded-event';
import { fingerprintOf, isIntact } from '../signing/signature';
import {
  type AgreementEntry,
  type RequestEntry,
  sharedName,
  type SignedFile,
} from '../signing/signed-file';

/** A signed file whose signature matches. */
export interface IntactFile extends SignedFile {
  /** Its entries by the requester's reference, and by their stations. */
  named: Map<string, RequestEntry[]>;
}

/** By their SHA-256. */
export type SignedFiles = ReadonlyMap<string, IntactFile | undefined>;

export function intactFile(bytes: Uint8Array): IntactFile | undefined {
  try {
    const file = JSON.parse(new TextDecoder().decode(bytes)) as SignedFile;
    const named: IntactFile['named'] = new Map();
    for (const entry of file.requests) {
      for (const key of [sharedName(entry, file.from.side), sameStationKey(entry.station)])
        if (key) named.set(key, [...(named.get(key) ?? []), entry]);
    }
    return isIntact(file) ? { ...file, named } : undefined;
  } catch {
    return undefined;
  }
}

/** One that was retyped without its reference is known by its station. */
function entriesAbout(events: readonly RecordedEvent[], file: IntactFile): RequestEntry[] {
  const { reference, theirReference, station } = events[0]!.data as unknown as Particulars;
  const name = events[0]!.administration === file.from.side ? theirReference : reference;
  return [name, sameStationKey(station)].flatMap((key) => file.named.get(key ?? '') ?? []);
}

function bearsOut(
  entry: RequestEntry,
  event: RecordedEvent,
  events: readonly RecordedEvent[],
): boolean {
  if (event.type === 'receipt') {
    const { standing, received } = event.data;
    const isAcknowledged = ({ event: { sequence }, on }: (typeof received)[number]): boolean =>
      entry.received.some((one) => one.act === events[sequence - 1]?.digest && one.on === on);
    return (
      standing.status === entry.standing.status &&
      standing.lastDay === entry.standing.lastDay &&
      received.every(isAcknowledged)
    );
  }
  if (event.type === 'dispatched') return entry.acts.some(({ leftOn }) => leftOn === event.data.on);
  const act = entry.acts.find(({ id }) => id === event.signed!.act);
  if (!act) return false;
  if (event.type === 'unapplied') return event.data.type === act.type && event.data.on === act.on;
  if (event.type === 'countersigned')
    return saysTheSame(events[event.data.event.sequence - 1]!, act.type, act.data);
  if (event.type === 'lodged') {
    const { station } = event.data as unknown as Particulars;
    if (canonicalJson(station) !== canonicalJson(entry.station)) return false;
  }
  // It may count from a later day here, but only a clock that lags makes it an earlier one.
  const isDated = event.effectiveOn >= act.on || event.effectiveOn === dayOf(event.recordedAt);
  return isDated && saysTheSame(event, act.type, act.data);
}

function markFault(
  subject: string,
  { file: digest, key, signer }: SignedMark & { signer: Country },
  files: SignedFiles,
  isBorneOut: (file: IntactFile) => boolean,
): string | [] {
  const file = files.get(digest);
  if (!file) return `the signed file of ${subject} is missing, or its signature does not match.`;
  if (fingerprintOf(file.publicKey) !== key || file.from.side !== signer)
    return `${subject} was not signed with the key, or by the side, that it names.`;
  return isBorneOut(file) ? [] : `${subject} is not what the other side signed.`;
}

/** Whether each event that claims the other side's signature is borne out by the file that it names. */
export function signedFaults(events: readonly RecordedEvent[], files: SignedFiles): string[] {
  return events.flatMap((event) => {
    const { signed, sequence, type } = event;
    if (!signed) return [];
    const mark = { ...signed, signer: signerOf(event, events) };
    return markFault(`event ${sequence} (${type})`, mark, files, (file) =>
      entriesAbout(events, file).some((entry) => bearsOut(entry, event, events)),
    );
  });
}

/** The receiver works out the day on which a notice runs out, so only a revision's content is compared. */
function bearsOutOnTheAgreement(entry: AgreementEntry, act: AgreementAct): boolean {
  return (
    entry.id === act.signed!.act &&
    entry.type === act.type &&
    entry.subject === subjectIdOf(act) &&
    entry.reason === act.reason &&
    act.occurredOn === dayOfSigned(entry.on, act.recordedAt) &&
    (act.type !== 'revision-proposed' || canonicalJson(entry.data) === canonicalJson(act.data))
  );
}

/** Likewise for the acts on revisions and on notices of withdrawal. */
export function signedActFaults(acts: readonly AgreementAct[], files: SignedFiles): string[] {
  return acts.flatMap((act) => {
    const { signed, sequence, type, administration: signer } = act;
    if (!signed) return [];
    return markFault(`act ${sequence} (${type})`, { ...signed, signer }, files, (file) =>
      file.agreement.acts.some((entry) => bearsOutOnTheAgreement(entry, act)),
    );
  });
}

/** What the other side's own signature proves. Ask only when there are no faults. */
export function signedProofs(events: readonly RecordedEvent[], files: SignedFiles): string[] {
  return events.flatMap((event) => {
    const { signed, sequence, type, data } = event;
    if (!signed) return [];
    const sandbox = files.get(signed.file)!.sandbox ? ', a sandbox' : '';
    const signer = `${signerOf(event, events)} (key ${signed.key}${sandbox}) signed`;
    if (type === 'receipt') {
      return data.received.map(
        ({ event: { sequence: ours }, on }) =>
          `${signer} that it received event ${ours} (${events[ours - 1]!.type}) on ${on}.`,
      );
    }
    if (type === 'unapplied')
      return `${signer} an act (${data.type}) of ${data.on}, which could not be applied: event ${sequence}.`;
    const act = type === 'countersigned' ? data.event : { sequence, type };
    return `${signer} event ${act.sequence} (${act.type}).`;
  });
}

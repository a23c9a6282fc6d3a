import { dayOf } from '../../../domain/procedure/calendar';
import { canonicalJson } from '../../../domain/procedure/canonical-json';
import { decideSigned, type Statement } from '../../../domain/procedure/receive';
import type { Attachment } from '../../attachments/attachments.service';
import type { RequestEntry } from '../../evidence/signing/signed-file';
import type { Dossier } from '../../requests/history/dossier';
import type { EventAttachment } from '../../requests/history/recorded-event';
import type { PeerNews } from '../../requests/writing/recording.service';
import { positionOf } from '../sending/request-entry';
import { type Arrival, enclosedOf } from './arrival';
import { mismatchesOf } from './match-requests';

export function forStaff(files: readonly Attachment[]): EventAttachment[] {
  return files.map((file) => ({ ...file, sharedWithOperator: false }));
}

export function acknowledgedIn(
  { received }: RequestEntry,
  { events }: Dossier,
  { file }: Arrival,
): (Statement['received'][number] & { digest: string })[] {
  return received.flatMap(({ act, on, applied }) => {
    const ours = events.find((one) => one.digest === act && one.administration === file.to.side);
    return ours ? { digest: act, sequence: ours.sequence, on, applied } : [];
  });
}

/** What one entry of a signed file adds to the request that it is about. */
export function newsOf(requestId: string, entry: RequestEntry, arrival: Arrival): PeerNews {
  const { file, mark, kept, enclosed } = arrival;
  const attached = new Set<string>();
  return {
    requestId,
    decide(dossier, now) {
      for (const { sha256 } of dossier.events.flatMap((event) => event.attachments))
        attached.add(sha256);
      const mismatches = mismatchesOf(
        dossier,
        entry,
        (one) => attached.has(one) || enclosed.has(one),
      );
      // Conditions that are meant for another station may be a competitor's.
      const conditions = mismatches.includes('station') ? null : entry.standing.conditions;
      const statement: Statement = {
        side: file.from.side,
        mark,
        madeAt: file.madeAt,
        acts: entry.acts,
        received: acknowledgedIn(entry, dossier, arrival).map(({ digest, ...rest }) => rest),
        standing: { ...entry.standing, conditions },
        mismatches,
        reported: entry.differences,
      };
      return decideSigned(dossier.events, statement, now);
    },
    // An act has its own files. The receipt has the signed file, and those that came after their act.
    filesOf({ type, signed }) {
      const acts = entry.acts.filter(({ id }) => type === 'receipt' || id === signed?.act);
      const named = enclosedOf(
        arrival,
        acts.flatMap(({ attachments }) => attachments),
      );
      const files =
        type === 'receipt'
          ? [...kept, ...named.filter(({ sha256 }) => !attached.has(sha256))]
          : named;
      for (const { sha256 } of files) attached.add(sha256);
      return forStaff(files);
    },
  };
}

/** A receipt that changes nothing here gets none in return, which is what ends each exchange. */
export function needsAnswer({ before, after }: { before: Dossier; after: Dossier }): boolean {
  if (after === before) return false;
  const { head } = after;
  if (head.type === 'receipt' && head.data.reported.includes('no-receipt')) return true;
  const [was, is] = [before, after].map(({ events }) => positionOf(events, dayOf(head.recordedAt)));
  return canonicalJson(was) !== canonicalJson(is);
}

import type { Attachment } from '../../attachments/attachments.service';
import { dossierOf } from '../../requests/history/dossier';
import type { Particulars, RecordedEvent } from '../../requests/history/recorded-event';
import { differingTables, projectRows, type StoredRows } from '../../requests/storage/project-rows';
import { eventChainFaults } from './chain-faults';
import type { TermsCheck } from './consented-terms';
import { eventDateFaults } from './date-faults';
import type { StoredAttachments } from './verification.repository';

/** What the requests are held against, besides their own events. */
interface Context {
  attachments: StoredAttachments;
  /** Null when the agreement's own chain is broken. */
  hasConsentedTerms: TermsCheck | null;
}

/** By both references where the row and the lodging disagree: either may be the true one. */
export function nameOfRequest(id: string, events: RecordedEvent[], rows: StoredRows): string {
  const lodging = events.find(({ type }) => type === 'lodged')?.data as
    Partial<Particulars> | undefined;
  const references = new Set([rows.request?.reference, lodging?.reference].filter(Boolean));
  return [...references].join(' or ') || `request ${id}`;
}

export function requestFaults(
  events: RecordedEvent[],
  rows: StoredRows,
  { attachments, hasConsentedTerms }: Context,
): string[] {
  const broken = eventChainFaults(events);
  if (broken.length > 0) return broken;
  if (rows.state && rows.state.sequence > events.length) {
    return [`event ${events.length + 1} has been removed from the end, or request_states edited.`];
  }
  try {
    const dossier = dossierOf(events);
    const { effectiveOn, recordedAt } = events[0]!;
    const consented = hasConsentedTerms?.(dossier.state.terms, effectiveOn, recordedAt) ?? true;
    const edited = differingTables(rows, projectRows(dossier));
    return [
      ...edited.map((table) => `what ${table} holds for it does not follow from its events.`),
      ...(consented ? [] : ['its terms are not those that were in force when it was lodged.']),
      ...eventDateFaults(events),
      ...attachmentFaults('event', events, attachments),
    ];
  } catch {
    return ['its events do not make up a request.'];
  }
}

export function attachmentFaults(
  noun: 'event' | 'act',
  links: readonly { sequence: number; attachments: Attachment[] }[],
  stored: StoredAttachments,
): string[] {
  return links.flatMap(({ sequence, attachments }) =>
    attachments.flatMap(({ id, filename, sha256 }) => {
      const file = stored.get(id);
      if (file?.whole && file.attached && file.sha256 === sha256 && file.filename === filename)
        return [];
      return `the attachment ${filename} of ${noun} ${sequence} has been ${file ? 'changed' : 'removed'}.`;
    }),
  );
}

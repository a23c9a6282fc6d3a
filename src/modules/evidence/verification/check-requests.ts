import type { Sql } from '../../../platform/database/sql';
import { dossierOf } from '../../requests/history/dossier';
import type { Particulars, RecordedEvent } from '../../requests/history/recorded-event';
import { loadHistories } from '../../requests/storage/load-dossiers';
import { differingTables, loadRows, type StoredRows } from '../../requests/storage/load-rows';
import { projectRows } from '../../requests/storage/project-rows';
import { eventChainFaults } from './chain-faults';
import { attachmentFaults, type StoredAttachments } from './check-attachments';
import type { TermsCheck } from './consented-terms';
import { eventDateFaults } from './date-faults';
import { counted, type Report } from './report';

const PAGE = 500;

// From three tables, since whoever can edit rows can also drop the foreign keys between them.
const NEXT_IDS = {
  name: 'next-requests-to-verify',
  text: `
    (SELECT id FROM requests WHERE id > $1 ORDER BY 1 LIMIT ${PAGE})
    UNION (SELECT request_id FROM request_states WHERE request_id > $1 ORDER BY 1 LIMIT ${PAGE})
    UNION (SELECT DISTINCT request_id FROM events WHERE request_id > $1 ORDER BY 1 LIMIT ${PAGE})
    ORDER BY 1 LIMIT ${PAGE}`,
};

/** What the requests are held against, besides their own events. */
interface Context {
  attachments: StoredAttachments;
  /** Null when the agreement's own chain is broken. */
  hasConsentedTerms: TermsCheck | null;
}

/** By both references where the row and the lodging disagree: either may be the true one. */
function subjectOf(id: string, events: RecordedEvent[], rows: StoredRows): string {
  const lodging = events.find(({ type }) => type === 'lodged')?.data as
    Partial<Particulars> | undefined;
  const references = new Set([rows.request?.reference, lodging?.reference].filter(Boolean));
  return [...references].join(' or ') || `request ${id}`;
}

function faultsOf(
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

/** Every request's chain, and its current rows against it. */
export async function checkRequests(sql: Sql, context: Context, report: Report): Promise<void> {
  const totals = { requests: 0, events: 0 };
  for (let after = '00000000-0000-0000-0000-000000000000'; ;) {
    const ids = (await sql.query<{ id: string }>(NEXT_IDS, [after])).map(({ id }) => id);
    if (ids.length === 0) break;
    const histories = await loadHistories(sql, ids);
    for (const [id, rows] of await loadRows(sql, ids)) {
      const events = histories.get(id)!;
      for (const fault of faultsOf(events, rows, context))
        report.fail(subjectOf(id, events, rows), fault);
      totals.events += events.length;
    }
    totals.requests += ids.length;
    after = ids.at(-1)!;
  }
  report.notes.push(
    `${counted(totals.requests, 'request')}, ${counted(totals.events, 'event')}, ${counted(context.attachments.size, 'attachment')}.`,
  );
}

import type { Event } from '../../../domain/procedure/events';
import type { Country } from '../../../domain/procedure/parties';
import type { Station } from '../../../domain/stations/station';
import type { Attachment } from '../../attachments/attachments.service';

/** Who typed an act, under the name that they had then. */
export interface Actor {
  userId: string;
  name: string;
  administration: Country;
  /** Set if this is an operator's user, whose report the Administration accepted as it came. */
  operator?: string;
}

export interface EventAttachment extends Attachment {
  sharedWithOperator: boolean;
}

/** What the write path adds to an event of the procedure. */
export interface Provenance {
  requestId: string;
  /** Null for the scheduled job, and for an event that follows from another. */
  actor: Actor | null;
  attachments: EventAttachment[];
}

export type RecordedEvent = Event & Provenance & { digest: string };

/** What the `lodged` event says beside its terms and its last day. */
export interface Particulars {
  reference: string;
  /** The reference of an Administration that takes part by correspondence, if it gave one. */
  theirReference: string | null;
  station: Station;
  operator: { id: string; name: string } | null;
  replaces: { id: string; reference: string } | null;
  batchId: string | null;
  /** An earlier request for the same carrier on the same antenna, outside this one's line. */
  repeats?: { id: string; reference: string; operatorId: string | null };
}

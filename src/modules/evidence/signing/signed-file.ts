import type { Day } from '../../../domain/procedure/calendar';
import type { EventType } from '../../../domain/procedure/events';
import type { Country } from '../../../domain/procedure/parties';
import type { SignedAct } from '../../../domain/procedure/receive';
import type { DifferenceCode, Standing } from '../../../domain/procedure/signed';
import type { Terms } from '../../../domain/procedure/terms';
import type { Station } from '../../../domain/stations/station';
import type { AgreementActType } from '../../agreement/history/deed';
import type { Origin, Signed } from './signature';

/** See docs/signed-file.md. */
export const SIGNED_FILE_FORMAT = 'bidasoa-letter/1';
export const SIGNED_FILE_NAME = 'bidasoa-letter.json';

export interface Party {
  side: Country;
  /** The fingerprint of its installation's key. */
  key: string;
}

export interface NamedFile {
  filename: string;
  size: number;
  sha256: string;
}

export interface RequestAct extends SignedAct {
  attachments: NamedFile[];
}

/** The data of a lodging. Its station and its terms stand in the request's entry. */
export interface LodgingData {
  /** The sender's reference of the request that it replaces. */
  replaces: string | null;
  operator: string | null;
  /** The same for all the requests of one batch. */
  batch: string | null;
}

/** Says that the addressee's act with this digest has arrived. */
export interface Acknowledgement<Type = EventType> {
  act: string;
  type: Type;
  on: Day;
  applied: boolean;
}

/** What the sender has received of a request, and what it makes of it. */
export interface Position {
  received: Acknowledgement[];
  standing: Standing;
  differences: DifferenceCode[];
}

export interface RequestEntry extends Position {
  reference: string;
  /** The addressee's reference, if the addressee is the requester and the sender knows it. */
  yourReference: string | null;
  requester: Country;
  lodgedOn: Day;
  station: Station;
  terms: Terms;
  acts: RequestAct[];
}

export type CrossingType = Exclude<AgreementActType, `arrangement-${string}`>;

export interface AgreementEntry {
  id: string;
  subject: string;
  type: CrossingType;
  on: Day;
  data: object | null;
  reason: string | null;
  attachments: NamedFile[];
}

/** What one installation signs into each mail to the other. */
export interface SignedFile extends Origin, Signed {
  format: string;
  from: Party;
  to: Party;
  madeAt: string;
  /** `id` stands before the @ of its Message-ID, and `text` is the SHA-256 of its plain text, with line feeds. */
  mail: { id: string; text: string; enclosures: NamedFile[] };
  /** The SHA-256 of the enclosure that is the sender's checkpoint. */
  checkpoint: string | null;
  requests: RequestEntry[];
  agreement: {
    acts: AgreementEntry[];
    received: Acknowledgement<CrossingType>[];
    /** Some of `acts` left three days ago or more. */
    awaitsReceipt: boolean;
  };
}

/** A request goes by its requester's reference on both sides. Null if the sender never noted ours. */
export function sharedName(entry: RequestEntry, sender: Country): string | null {
  return entry.requester === sender
    ? entry.reference
    : (entry.yourReference?.toUpperCase() ?? null);
}

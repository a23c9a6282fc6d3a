import type { Day } from '../../procedure/calendar';
import type { Country } from '../../procedure/parties';
import type { Status } from '../../procedure/state';
import type { Station } from '../../stations/station';

/** What the exported files say of one request. */
export interface Entry {
  reference: string;
  /** The reference that a side taking part by correspondence gave it. */
  neighbourReference: string | null;
  status: Status;
  requester: Country;
  operator: string | null;
  station: Station;
  lodgedOn: Day;
  /** Of the current period; null once closed. */
  lastDay: Day | null;
  decidedOn: Day | null;
  /** The conditions, or the reason for a refusal or a withdrawal. */
  outcomeText: string | null;
  inServiceFrom: Day | null;
  /** The reference of the request that this one replaces. */
  replaces: string | null;
}

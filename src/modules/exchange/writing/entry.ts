import type { Day } from '../../../domain/procedure/calendar';
import type { Clearance } from '../../../domain/procedure/clearance';
import type { Country } from '../../../domain/procedure/parties';
import { currentDeadline, outcomeOn, statusOn } from '../../../domain/procedure/standing';
import type { Status } from '../../../domain/procedure/state';
import type { Station } from '../../../domain/stations/station';
import type { Dossier } from '../../requests/history/dossier';
import type { Surroundings } from '../../requests/history/surroundings';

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
  clearance: Clearance;
  /** The codes of its holds, with spaces between them. */
  holds: string | null;
  /** The reference of the later request of its line that is the agreement in force. */
  supersededBy: string | null;
  inServiceUntil: Day | null;
  /** These two are set if the rest is as it stood at the end of that day. */
  asOn?: Day;
  clearanceToday?: Clearance;
}

export function entryOf(
  { particulars, state }: Dossier,
  day: Day,
  { clearance, holds, supersededBy }: Pick<Surroundings, 'clearance' | 'holds' | 'supersededBy'>,
): Entry {
  const outcome = outcomeOn(state, day);
  return {
    reference: particulars.reference,
    neighbourReference: particulars.theirReference,
    status: statusOn(state, day),
    requester: state.requester,
    operator: particulars.operator?.name ?? null,
    station: particulars.station,
    lodgedOn: state.lodged.on,
    lastDay: outcome ? null : currentDeadline(state).lastDay,
    decidedOn: outcome?.on ?? null,
    outcomeText: outcome && 'text' in outcome ? outcome.text : null,
    inServiceFrom: state.inServiceFrom,
    inServiceUntil: state.inServiceUntil,
    replaces: particulars.replaces?.reference ?? null,
    clearance,
    holds: holds.join(' ') || null,
    supersededBy: supersededBy?.reference ?? null,
  };
}

import type { Authority } from '../../../domain/procedure/acts';
import type { Day } from '../../../domain/procedure/calendar';
import { occurredTooEarly } from '../../../domain/procedure/circumstances';
import { outcomeOn } from '../../../domain/procedure/standing';
import { versionOf } from '../../../domain/procedure/version';
import { changesBetween } from '../../../domain/stations/changes';
import type { Station } from '../../../domain/stations/station';
import { invalid, Problem } from '../../../platform/problems/problem';
import { problemOf } from '../../../platform/problems/refusal-problem';
import { REQUIRED } from '../../../platform/validation/rule';
import type { Dossier } from '../history/dossier';
import { changedSinceRead } from '../writing/recording.service';
import { alreadyReplaced } from '../writing/replacement';

/** What a call asks of each request that it names. */
export interface Wish {
  stationFor: (earlier: Station) => Station | Problem;
  ifVersion: (earlier: Dossier) => number | null | undefined;
  reason?: string | null;
  /** Whether a closed request may be lodged again just as it was. */
  mayRepeat?: boolean;
}

interface Setting {
  authority: Authority;
  today: Day;
  /** The reference of a later request of its line that is open or agreed, or is being replaced too. */
  successor: string | undefined;
}

/** The station to lodge in place of `earlier`, or why `earlier` must be left as it is. */
export function judgeReplacement(
  earlier: Dossier,
  { stationFor, ifVersion, reason, mayRepeat }: Wish,
  { authority, today, successor }: Setting,
): Station | Problem {
  const { state, events, particulars } = earlier;
  const { reference } = particulars;
  const version = versionOf(events);
  if ((ifVersion(earlier) ?? version) !== version) return changedSinceRead(earlier, version);
  if (authority.administration !== state.requester) {
    const detail = `Only the requesting Administration, ${state.requester}, may do this.`;
    const params = { administration: state.requester };
    return new Problem(403, 'not-your-act', detail, { params });
  }
  if (successor) return alreadyReplaced(reference, successor, 'replaces');

  const day = authority.occurredOn ?? today;
  if (day < state.lodged.on) return problemOf(occurredTooEarly(state.lodged.on, 'the lodging'));
  const outcome = outcomeOn(state, today);
  if (!outcome && !reason) return invalid([{ field: 'reason', ...REQUIRED }]);
  // Passing over that withdrawal would leave an agreement standing that it may have prevented.
  if (outcome && reason && day < outcome.on && outcome.status !== 'withdrawn') {
    const detail = `${reference} was open on ${day} and closed on ${outcome.on}. Record its withdrawal by itself first.`;
    return new Problem(409, 'closed-since', detail, { params: { on: outcome.on } });
  }

  const station = stationFor(particulars.station);
  if (station instanceof Problem || (outcome && mayRepeat)) return station;
  if (changesBetween(particulars.station, station).length > 0) return station;
  return new Problem(409, 'nothing-changed', `${reference} already has these characteristics.`);
}

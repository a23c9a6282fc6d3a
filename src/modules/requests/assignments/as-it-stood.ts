import { type Day, dayOf } from '../../../domain/procedure/calendar';
import { clearanceOn } from '../../../domain/procedure/clearance';
import { stateAtTheEndOf } from '../../../domain/procedure/past-days';
import type { Dossier } from '../history/dossier';
import type { Surroundings } from '../history/surroundings';
import { requireNotAfterToday } from '../reading/select-requests';

/** The register's filters that find the assignments of the day `on`. */
export function inForce<Query extends { on?: Day }>(
  query: Query,
  now: Date,
): Query & { inForceOn: Day } {
  const inForceOn = query.on ?? dayOf(now);
  requireNotAfterToday(inForceOn, now, 'on');
  return { ...query, inForceOn };
}

/** A request that `inForce` found, at the end of that day. Nothing had superseded it by then. */
export function asItStood(today: Dossier, around: Surroundings, day: Day): [Dossier, Surroundings] {
  const dossier = { ...today, state: stateAtTheEndOf(today, day) };
  const verdict = clearanceOn(dossier, day, {
    agreementEndsOn: around.agreementEndsOn,
    superseded: false,
  });
  return [dossier, { ...around, ...verdict, supersededBy: null }];
}

import type { Schemas } from '../../api/client';
import { looksOf } from '../../requests/parts/clearance';

export type Site = Schemas['SitePositionDto'];
export type Standing = ReturnType<typeof looksOf> & { count: number };

/** A marker bears the sign of its first standing, so those that clear a station come last. */
const ORDER = [
  'requests.clearance.held',
  'status.refused',
  'status.overdue',
  'status.reminded',
  'status.awaiting-response',
  'requests.notInForce',
  'status.withdrawn',
  'status.agreed-with-conditions',
  'status.deemed-positive',
  'status.agreed',
];

/** How the requests of some sites stand, in the looks that the register's rows have. */
export function standingsOf(sites: Site[]): Standing[] {
  const byLabel = new Map<string, Standing>();
  for (const { count, ...verdict } of sites.flatMap(({ standings }) => standings)) {
    const looks = looksOf(verdict);
    byLabel.set(looks.label, { ...looks, count: count + (byLabel.get(looks.label)?.count ?? 0) });
  }
  return [...byLabel.values()].sort((a, b) => ORDER.indexOf(a.label) - ORDER.indexOf(b.label));
}

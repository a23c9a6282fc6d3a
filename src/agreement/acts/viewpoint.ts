import type { Caller } from '../../accounts/caller';
import type { Sql } from '../../database/sql';
import { type Day, dayOf } from '../../procedure/calendar';
import { type Country, neighbourOf } from '../../procedure/parties';

/** Who is looking, and when. Statuses and allowed acts follow from it. */
export interface Viewpoint {
  caller: Caller;
  now: Date;
  today: Day;
  absent: Country | null;
}

export async function viewpointOf(sql: Sql, caller: Caller): Promise<Viewpoint> {
  const [row] = await sql.query<Pick<Viewpoint, 'now' | 'absent'>>(
    'SELECT legal_now() AS now, (SELECT code FROM administrations WHERE by_correspondence) AS absent',
  );
  return { caller, ...row!, today: dayOf(row!.now) };
}

/** Whether the caller enters the acts of a neighbour that takes part by correspondence. */
export function keepsRecord({ caller, absent }: Viewpoint): boolean {
  return absent === neighbourOf(caller.administration);
}

export function mayActFor(side: Country, viewpoint: Viewpoint): boolean {
  return side === viewpoint.caller.administration || keepsRecord(viewpoint);
}

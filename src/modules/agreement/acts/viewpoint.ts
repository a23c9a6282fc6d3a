import type { Caller } from '../../accounts/caller';
import type { Sql } from '../../../platform/database/sql';
import { type Day, dayOf } from '../../../domain/procedure/calendar';
import type { Country } from '../../../domain/procedure/parties';
import { keepsRecord } from '../authority';
import { type Occasion, readOccasion } from '../occasion';

/** Who is looking, and when. Statuses and allowed acts follow from it. */
export interface Viewpoint extends Occasion {
  caller: Caller;
  today: Day;
}

export async function viewpointOf(sql: Sql, caller: Caller): Promise<Viewpoint> {
  const occasion = await readOccasion(sql);
  return { caller, today: dayOf(occasion.now), ...occasion };
}

export function mayActFor(side: Country, viewpoint: Viewpoint): boolean {
  return side === viewpoint.caller.administration || keepsRecord(viewpoint);
}

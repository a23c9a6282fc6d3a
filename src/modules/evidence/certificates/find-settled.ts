import type { Caller } from '../../accounts/caller';
import { legalNow } from '../../../platform/database/clock';
import type { Database } from '../../../platform/database/database';
import { dayOf } from '../../../domain/procedure/calendar';
import { outcomeOn } from '../../../domain/procedure/standing';
import type { Dossier } from '../../requests/history/dossier';
import { findRequest } from '../../requests/reading/find-request';
import { settleRequests } from '../../requests/writing/record-due';

/** A deemed agreement stands before the job records it, but a document needs its event's digest. */
export async function findSettled(
  database: Database,
  caller: Caller,
  name: string,
): Promise<Dossier> {
  const dossier = await findRequest(database, caller, name);
  const { id, state } = dossier;
  if (state.outcome || !outcomeOn(state, dayOf(await legalNow(database)))) return dossier;
  const [settled] = await database.transaction((tx) => settleRequests(tx, [id]));
  return settled!;
}
